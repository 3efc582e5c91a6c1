package dev.jpalint.sample.flawed;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A customer. Two mistakes: the class is final, and the email address is the id. */
@Entity
@Table(name = "members")
public final class Member {
  @Id private String email;

  private String name;

  Member() {}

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
