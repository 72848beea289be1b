image: valkey/valkey:8.0
maxMemory: 64mb
# Generated when it is empty.
password: ""
