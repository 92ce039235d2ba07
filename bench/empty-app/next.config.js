/** @type {import('next').NextConfig} */
const config = { experimental: { agentUpgrade: false }, typescript: { ignoreBuildErrors: true } };

export default config;
