package dev.jpalint.internal.model;

/** A JPA provider whose behaviour has been measured. */
public enum Provider {
  HIBERNATE_5("Hibernate 5"),
  HIBERNATE_6("Hibernate 6"),
  HIBERNATE_7("Hibernate 7"),
  ECLIPSELINK("EclipseLink");

  private final String title;

  Provider(String title) {
    this.title = title;
  }

  public boolean isHibernate() {
    return this != ECLIPSELINK;
  }

  @Override
  public String toString() {
    return title;
  }
}
