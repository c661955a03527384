packages:
  - packages/*
  - e2e
  - e2e-sdk3
