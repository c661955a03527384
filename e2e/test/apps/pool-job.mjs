// A worker pool's job, which fails in the way that it is asked to.

import { serialize } from "errchain";

class QuotaError extends Error {}
QuotaError.prototype.name = "QuotaError";

export default async function job({ port, sends }) {
  const cause = await fetch(`http://127.0.0.1:${port}`).catch((error) => error);
  const error = Object.assign(new QuotaError("over quota", { cause }), { limit: 3, apiKey: "k" });
  if (sends === "the error") throw error;
  return { failure: serialize(error) };
}
