// Next would otherwise write an AGENTS.md here, and ask the registry about newer versions.
const config = { agentRules: false, experimental: { agentUpgrade: false } };

export default config;
