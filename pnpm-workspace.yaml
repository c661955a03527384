packages:
  - packages/*
  - demo
  - e2e
  - e2e-sdk3
  - e2e-eslint

# Later releases of these two, which Fastify and pino-pretty bring, need Node 22. Both are within their users' ranges.
overrides:
  light-my-request: ~6.6.0
  strip-json-comments@5: ~5.0.3
