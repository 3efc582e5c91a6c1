<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.2">
  <persistence-unit name="flawed">
    <class>dev.jpalint.sample.flawed.Item</class>
    <class>dev.jpalint.sample.flawed.Member</class>
    <class>dev.jpalint.sample.flawed.Order</class>
    <class>dev.jpalint.sample.flawed.OrderItem</class>
    <exclude-unlisted-classes>true</exclude-unlisted-classes>
  </persistence-unit>
  <persistence-unit name="repaired">
    <class>dev.jpalint.sample.repaired.Item</class>
    <class>dev.jpalint.sample.repaired.Member</class>
    <class>dev.jpalint.sample.repaired.Order</class>
    <class>dev.jpalint.sample.repaired.OrderItem</class>
    <exclude-unlisted-classes>true</exclude-unlisted-classes>
  </persistence-unit>
</persistence>
