package dev.jpalint.benchmark;

/** One compile: its wall time and CPU time in seconds, its peak memory, and jpalint's findings. */
record Measurement(double seconds, double cpuSeconds, double megabytes, long findings) {}
