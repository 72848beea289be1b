# A template, which sees the values of its set. The chart sees only the result.
maxMemory: {{ .memoryMiB }}mb
