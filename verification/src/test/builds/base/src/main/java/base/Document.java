package base;

import jakarta.persistence.*;

@MappedSuperclass
public abstract class Document<K> {
  @Id @GeneratedValue K id;

  @Column(name = "page_count")
  int pages;
}
