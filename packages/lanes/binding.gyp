{
  "targets": [
    {
      "target_name": "lanes",
      "sources": ["native/addon.c", "native/bcrypt.c"],
      # The hot loop needs every register, and packing its lanes into vectors only slows it.
      "cflags!": ["-fno-omit-frame-pointer"],
      "cflags": ["-std=c11", "-O3", "-fomit-frame-pointer", "-fno-tree-vectorize", "-fvisibility=hidden"],
      "xcode_settings": {
        "GCC_OPTIMIZATION_LEVEL": "3",
        "OTHER_CFLAGS": ["-std=c11", "-fno-vectorize", "-fno-slp-vectorize", "-fvisibility=hidden"]
      }
    }
  ]
}
