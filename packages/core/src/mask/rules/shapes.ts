// What is a secret with no name beside it. No shape goes by randomness, so ids and hashes survive.

/** Keys that say whose they are. Each is matched from the start of a word. */
export const keyShapes = (): RegExp[] => [
  // OpenAI, Anthropic and others
  /sk-[\w-]{20,}/,
  // Stripe and Clerk
  /[sr]k_(?:live|test|prod|org)_\w{10,}/,
  // Webhook signing
  /whsec_[\w+/=]{20,}/,
  // GitHub
  /gh[pousr]_[\w.-]{29,}[\w-]|github_pat_\w{30,}/,
  // GitLab
  /gl(?:pat|oas|dt|rtr?|cbt|ptt|ft|imt|agent|soat|ffct|wt)-[\w.-]{19,}[\w-]/,
  // Slack
  /(?:xoxe\.)?(?:xox[a-z]|xapp|xwfp)-[\w-]{16,}/,
  // Google
  /(?:AIza|GOCSPX-|ya29\.|1\/\/0)[\w.-]{23,}[\w-]/,
  // AWS
  /A[KS]IA[A-Z\d]{16}\b|ABSK[\w+/=]{60,}/,
  // npm
  /npm_[A-Za-z\d]{30,}/,
  // PyPI, RubyGems and Docker
  /(?:pypi-AgE|rubygems_|dckr_[po]at_)[\w-]{24,}/,
  // SendGrid
  /SG\.[\w-]{16,64}\.[\w-]{16,}/,
  // Mailgun and Mailchimp
  /(?<!-)key-[\da-f]{32}\b|[\da-f]{32}-us\d{1,2}\b/,
  // Brevo
  /x(?:key|smtp)sib-[\w-]{40,}/,
  // Resend
  /re_[A-Za-z\d]{8}_[A-Za-z\d]{20,}/,
  // Shopify
  /shp(?:at|ca|pa|ss)_\w{32,}|shprt_\w{20,}/,
  // Square
  /sq0(?:atp|csp)-[\w-]{22,}|EAAA[\w+=-]{56,}/,
  // Hugging Face, Groq and Replicate
  /(?:hf|gsk|r8)_[A-Za-z\d]{30,}/,
  // xAI, Perplexity and NVIDIA
  /(?:xai|pplx|nvapi)-[\w-]{40,}/,
  // Pinecone and LangSmith
  /(?:pcsk|lsv2_[ps][tk])_\w{32,}|pckey_[\w-]{20,}/,
  // DigitalOcean
  /do[opr]_v1_\w{40,}/,
  // Vault and Doppler
  /(?:hv[sbr]|dp\.(?:pt|st|sa|ct|said|scim|audit))\.[\w.-]{19,}[\w-]/,
  // Supabase and PlanetScale
  /(?:sbp|sb_secret|pscale_(?:pw|tkn|oauth))_[\w-]{24,}/,
  // Sentry and Grafana
  /(?:sntry[suaim]|glsa|glc)_[\w+/=]{20,}/,
  // New Relic and Postman
  /(?:NR(?:AK|II|RA)|PMAK)-[\w-]{27,}/,
  // Notion, Linear and Figma
  /(?:ntn|secret|lin_api)_[A-Za-z\d]{40,}|figd_[\w-]{40,}/,
  // Atlassian
  /AT[AC]TT[\w=-]{40,}|ATBB[\w=-]{20,}/,
  // Airtable and HubSpot
  /pat[A-Za-z\d]{14}\.[\da-f]{64}|pat-[a-z]{2}\d-[\da-f-]{36}/,
  // Databricks and Pulumi
  /(?:dapi|pul-)[\da-f]{32,}/,
  // Heroku, Netlify, Fly and Tailscale
  /(?:HRKU-|nf[pcoub]_|fo1_|fm(?:1[ra]|2)_|tskey-)[\w+/=-]{20,}/,
  // 1Password and age
  /(?:ops_eyJ|AGE-SECRET-KEY-(?:PQ-)?1)[\w+/=-]{20,}/,
  // AWS Bedrock
  /bedrock-api-key-[\w+/=]{20,}/,
  // Cloudflare, Vercel, Datadog and PostHog
  /(?:cf(?:k|ut|at)|vc[piark]|ddpat|phx)_(?![a-z_]{1,64}\b)[\w-]{20,}/,
  // Google's newer keys
  /AQ\.Ab[\w-]{20,}/,
  // Mapbox
  /sk\.eyJ[\w-]{8,}\.[\w-]{8,}/,
  // Microsoft Entra, whose first three characters need not be a word's
  /(?<![\w~.-]{3})[\w~.-]{0,3}8Q~[\w~.-]{31,34}/,
  // Discord
  /[MNO](?<!-.)[\w-]{23,27}\.[\w-]{6}\.[\w-]{27,}/,
  // Telegram
  /\d{8,12}:AA[\w-]{30,}/,
  // A JWT or JWE
  /eyJ(?<!-eyJ)[\w-]{8,}\.[\w-]*\.[\w-]*(?:\.[\w-]+){0,2}/,
];

/** What stands before a key in the address of a known service. */
export const pathShapes = (): RegExp[] => [
  // Slack
  /\/(?:services|workflows|triggers)\/[TE][A-Z\d]{6,16}\/(?:\w{6,24}\/){1,2}/,
  // Slack's hooks
  /hooks\.slack(?:-gov)?\.com\/\w{1,16}\/(?:\w{1,24}\/){2,3}/,
  // HubSpot
  /\/oauth\/v1\/(?:refresh|access)-tokens\//,
  // Discord. Elsewhere a webhook's id is followed by a word such as `deliveries`, so with no host the token must be long.
  /discord(?:app)?\.com\/api\/(?:v\d{1,2}\/)?(?:webhooks|interactions)\/\d{16,20}\/|\/(?:webhooks|interactions)\/\d{16,20}\/(?=[\w-]{32})/,
  // Telegram
  /\/bot\d{5,16}:/,
  // Teams
  /\/IncomingWebhook\//,
  // Zapier
  /hooks\.zapier\.com\/hooks\/\w{1,16}\/\d{1,16}\//,
  // IFTTT
  /\/with\/key\//,
  // Make and Healthchecks
  /(?:hook\.\w{1,8}\.make|hc-ping)\.com\//,
  // PagerDuty
  /pagerduty\.com\/integration\//,
  // Lark
  /\/bot\/v2\/hook\//,
  // Infura and Alchemy
  /(?:infura\.io|alchemy\.com|alchemyapi\.io)\/(?:ws\/|nft\/)?v\d\//,
  // QuickNode and Ankr
  /quiknode\.pro\/|rpc\.ankr\.com\/\w{1,24}\//,
];
