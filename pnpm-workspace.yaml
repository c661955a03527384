packages:
  - packages/*
  - demo
  - e2e
  - e2e-sdk3
  - e2e-eslint
