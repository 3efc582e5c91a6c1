package priorities;

public enum Priority {
  LOW,
  HIGH
}
