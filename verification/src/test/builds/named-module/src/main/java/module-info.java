module shop {
  requires jakarta.persistence;

  opens shop;
}
