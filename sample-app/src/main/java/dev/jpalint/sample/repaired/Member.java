package dev.jpalint.sample.repaired;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

/** A customer. The class is open to proxies, and the email address is unique but not the id. */
@Entity
@Table(name = "members")
public class Member extends BaseEntity {
  @Column(nullable = false, unique = true)
  private String email;

  private String name;

  protected Member() {}

  public Member(String email, String name) {
    this.email = email;
    this.name = name;
  }

  public String getEmail() {
    return email;
  }

  public String getName() {
    return name;
  }

  public void changeEmail(String newEmail) {
    email = newEmail;
  }
}
