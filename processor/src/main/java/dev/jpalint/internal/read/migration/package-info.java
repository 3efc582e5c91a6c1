/** Finds the migrations of Flyway, Liquibase and Spring Boot, and replays them. Internal. */
@NullMarked
package dev.jpalint.internal.read.migration;

import org.jspecify.annotations.NullMarked;
