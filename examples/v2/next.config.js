const config = {
  // Next would otherwise take the shop's proxy and start-up code, from two folders up.
  turbopack: { root: import.meta.dirname },
  // It would also write an AGENTS.md here, and ask the registry about newer versions.
  agentRules: false,
  experimental: { agentUpgrade: false },
};

export default config;
