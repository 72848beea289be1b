namespace: platform
resources: [../base]
replicas:
  - { name: website, count: 2 }
configMapGenerator:
  - name: pages
    files: [index.html]
