# ProGuard keeps the jar under 1 MB: it drops the library code that jpalint never calls, and shortens
# names. Stack traces keep their source files and line numbers.

-dontoptimize
-dontnote
-dontusemixedcaseclassnames
-allowaccessmodification
-repackageclasses dev.jpalint.internal
-keepattributes SourceFile,LineNumberTable

# Annotations that only compilers read.
-dontwarn org.jspecify.**,com.google.**,javax.annotation.C*,javax.annotation.N*

# Compilers find the processor by name. Rules are found by name too, and it is their id.
-keep class dev.jpalint.JpalintProcessor { public *; }
-keep class dev.jpalint.internal.rule.Rule
-keep !abstract class * extends dev.jpalint.internal.rule.Rule { public <init>(); }

# The classes to load ahead go by their new names.
-adaptresourcefilecontents dev/jpalint/internal/preload.txt

-keepclassmembers enum * { public static **[] values(); }
