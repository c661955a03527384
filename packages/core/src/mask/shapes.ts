// What is a secret with no name beside it. No shape goes by randomness, so ids and hashes survive.
// In an example, `{36}` stands for that many letters and digits, `{h32}` for hex digits, and `{U16}` for capitals.

/** Keys that say whose they are. Each is matched from the start of a word. */
export const KEY_SHAPES: readonly [name: string, pattern: RegExp, example: string][] = [
  ["OpenAI, Anthropic and others", /sk-[\w-]{20,}/, "sk-proj-{156}"],
  ["Stripe and Clerk", /[sr]k_(?:live|test|prod|org)_\w{10,}/, "sk_live_{24}"],
  ["webhook signing", /whsec_[\w+/=]{20,}/, "whsec_{32}"],
  ["GitHub", /gh[pousr]_[\w.-]{29,}[\w-]|github_pat_\w{30,}/, "ghp_{36}"],
  ["GitLab", /gl(?:pat|oas|dt|rtr?|cbt|ptt|ft|imt|agent|soat|ffct|wt)-[\w.-]{19,}[\w-]/, "glpat-{20}"],
  ["Slack", /(?:xoxe\.)?(?:xox[a-z]|xapp|xwfp)-[\w-]{16,}/, "xoxb-{12}-{13}-{24}"],
  ["Google", /(?:AIza|GOCSPX-|ya29\.|1\/\/0)[\w.-]{23,}[\w-]/, "AIza{35}"],
  ["AWS", /A[KS]IA[A-Z\d]{16}\b|ABSK[\w+/=]{60,}/, "AKIA{U16}"],
  ["npm", /npm_[A-Za-z\d]{30,}/, "npm_{36}"],
  ["PyPI, RubyGems and Docker", /(?:pypi-AgE|rubygems_|dckr_[po]at_)[\w-]{24,}/, "dckr_pat_{27}"],
  ["SendGrid", /SG\.[\w-]{16,64}\.[\w-]{16,}/, "SG.{22}.{43}"],
  ["Mailgun and Mailchimp", /(?<!-)key-[\da-f]{32}\b|[\da-f]{32}-us\d{1,2}\b/, "key-{h32}"],
  ["Brevo", /x(?:key|smtp)sib-[\w-]{40,}/, "xkeysib-{h64}-{16}"],
  ["Resend", /re_[A-Za-z\d]{8}_[A-Za-z\d]{20,}/, "re_{8}_{24}"],
  ["Shopify", /shp(?:at|ca|pa|ss)_\w{32,}|shprt_\w{20,}/, "shpat_{h32}"],
  ["Square", /sq0(?:atp|csp)-[\w-]{22,}|EAAA[\w+=-]{56,}/, "sq0atp-{22}"],
  ["Hugging Face, Groq and Replicate", /(?:hf|gsk|r8)_[A-Za-z\d]{30,}/, "hf_{34}"],
  ["xAI, Perplexity and NVIDIA", /(?:xai|pplx|nvapi)-[\w-]{40,}/, "xai-{80}"],
  ["Pinecone and LangSmith", /(?:pcsk|lsv2_[ps][tk])_\w{32,}|pckey_[\w-]{20,}/, "pcsk_{6}_{60}"],
  ["DigitalOcean", /do[opr]_v1_\w{40,}/, "dop_v1_{h64}"],
  ["Vault and Doppler", /(?:hv[sbr]|dp\.(?:pt|st|sa|ct|said|scim|audit))\.[\w.-]{19,}[\w-]/, "hvs.{90}"],
  ["Supabase and PlanetScale", /(?:sbp|sb_secret|pscale_(?:pw|tkn|oauth))_[\w-]{24,}/, "sbp_{h40}"],
  ["Sentry and Grafana", /(?:sntry[suaim]|glsa|glc)_[\w+/=]{20,}/, "sntryu_{h64}"],
  ["New Relic and Postman", /(?:NR(?:AK|II|RA)|PMAK)-[\w-]{27,}/, "NRAK-{U27}"],
  ["Notion, Linear and Figma", /(?:ntn|secret|lin_api)_[A-Za-z\d]{40,}|figd_[\w-]{40,}/, "ntn_{46}"],
  ["Atlassian", /AT[AC]TT[\w=-]{40,}|ATBB[\w=-]{20,}/, "ATATT{180}"],
  ["Airtable and HubSpot", /pat[A-Za-z\d]{14}\.[\da-f]{64}|pat-[a-z]{2}\d-[\da-f-]{36}/, "pat{14}.{h64}"],
  ["Databricks and Pulumi", /(?:dapi|pul-)[\da-f]{32,}/, "dapi{h32}"],
  ["Heroku, Netlify, Fly and Tailscale", /(?:HRKU-|nf[pcoub]_|fo1_|fm(?:1[ra]|2)_|tskey-)[\w+/=-]{20,}/, "nfp_{36}"],
  ["1Password and age", /(?:ops_eyJ|AGE-SECRET-KEY-(?:PQ-)?1)[\w+/=-]{20,}/, "AGE-SECRET-KEY-1{U58}"],
  ["AWS Bedrock", /bedrock-api-key-[\w+/=]{20,}/, "bedrock-api-key-{120}"],
  [
    "Cloudflare, Vercel, Datadog and PostHog",
    /(?:cf(?:k|ut|at)|vc[piark]|ddpat|phx)_(?![a-z_]{1,64}\b)[\w-]{20,}/,
    "cfut_{40}",
  ],
  ["Google's newer keys", /AQ\.Ab[\w-]{20,}/, "AQ.Ab{48}"],
  ["Mapbox", /sk\.eyJ[\w-]{8,}\.[\w-]{8,}/, "sk.eyJ{60}.{22}"],
  // Its first three characters need not be a word's.
  ["Microsoft Entra", /(?<![\w~.-]{3})[\w~.-]{0,3}8Q~[\w~.-]{31,34}/, "{3}8Q~{34}"],
  ["Discord", /[MNO](?<!-.)[\w-]{23,27}\.[\w-]{6}\.[\w-]{27,}/, "M{23}.{6}.{38}"],
  ["Telegram", /\d{8,12}:AA[\w-]{30,}/, "1111111111:AA{33}"],
  ["a JWT or JWE", /eyJ(?<!-eyJ)[\w-]{8,}\.[\w-]*\.[\w-]*(?:\.[\w-]+){0,2}/, "eyJ{17}.eyJ{30}.{43}"],
];

/** What stands before a key in the address of a known service. */
export const PATH_SHAPES: readonly [name: string, pattern: RegExp, example: string][] = [
  [
    "Slack",
    /\/(?:services|workflows|triggers)\/[TE][A-Z\d]{6,16}\/(?:\w{6,24}\/){1,2}/,
    "/services/T0000000/B0000000/",
  ],
  ["Slack's hooks", /hooks\.slack(?:-gov)?\.com\/\w{1,16}\/(?:\w{1,24}\/){2,3}/, "hooks.slack.com/actions/T0/1/"],
  ["HubSpot", /\/oauth\/v1\/(?:refresh|access)-tokens\//, "api.hubapi.com/oauth/v1/refresh-tokens/"],
  // Elsewhere a webhook's id is followed by a word such as `deliveries`, so with no host the token must be long.
  [
    "Discord",
    /discord(?:app)?\.com\/api\/(?:v\d{1,2}\/)?(?:webhooks|interactions)\/\d{16,20}\/|\/(?:webhooks|interactions)\/\d{16,20}\/(?=[\w-]{32})/,
    "discord.com/api/webhooks/111111111111111111/",
  ],
  ["Telegram", /\/bot\d{5,16}:/, "api.telegram.org/bot1111111111:"],
  ["Teams", /\/IncomingWebhook\//, "acme.webhook.office.com/webhookb2/a@b/IncomingWebhook/"],
  ["Zapier", /hooks\.zapier\.com\/hooks\/\w{1,16}\/\d{1,16}\//, "hooks.zapier.com/hooks/catch/1/"],
  ["IFTTT", /\/with\/key\//, "maker.ifttt.com/trigger/a/with/key/"],
  ["Make and Healthchecks", /(?:hook\.\w{1,8}\.make|hc-ping)\.com\//, "hook.eu1.make.com/"],
  ["PagerDuty", /pagerduty\.com\/integration\//, "events.pagerduty.com/integration/"],
  ["Lark", /\/bot\/v2\/hook\//, "open.larksuite.com/open-apis/bot/v2/hook/"],
  ["Infura and Alchemy", /(?:infura\.io|alchemy\.com|alchemyapi\.io)\/(?:ws\/|nft\/)?v\d\//, "mainnet.infura.io/v3/"],
  ["QuickNode and Ankr", /quiknode\.pro\/|rpc\.ankr\.com\/\w{1,24}\//, "a.quiknode.pro/"],
];
