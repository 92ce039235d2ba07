import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const START_LIMIT_MS = 120_000;
const STOP_LIMIT_MS = 30_000;
const nodeFlags = [
  `--import=${new URL('lifeline.js', import.meta.url).href}`,
  // So that a server on `localhost` listens on 127.0.0.1 on every system, and never on ::1 alone.
  '--dns-result-order=ipv4first',
];

interface Launch {
  name: string;
  url: string;
  healthPath: string;
  /** What follows `node` on the command line. */
  args: string[];
  env: NodeJS.ProcessEnv;
  cwd?: string;
  /** Without one, the server writes to this process's own output. */
  logFile?: string;
}

/** A server in a child process, which can be stopped, killed and started again. */
export class Server {
  private child?: ChildProcess;

  constructor(private readonly launch: Launch) {}

  get name(): string {
    return this.launch.name;
  }

  get url(): string {
    return this.launch.url;
  }

  get pid(): number | undefined {
    return this.child?.pid;
  }

  /** Resolves once the server answers its health check. */
  async start(): Promise<void> {
    const { args, env, cwd, logFile } = this.launch;
    const output = logFile ? openSync(logFile, 'a') : 'inherit';
    this.child = spawn(process.execPath, [...nodeFlags, ...args], {
      env,
      cwd,
      stdio: ['ignore', output, output, 'ipc'],
      // Out of reach of the terminal's Ctrl-C, so that the parent decides the order of stopping.
      detached: process.platform !== 'win32',
    });
    if (output !== 'inherit') closeSync(output);

    const deadline = Date.now() + START_LIMIT_MS;
    while (!(await this.isHealthy())) {
      if (!this.isRunning() || Date.now() > deadline) {
        await this.kill();
        throw new Error(`The ${this.name} did not start.\n${this.logs().slice(-4000)}`.trim());
      }
      await sleep(50);
    }
  }

  /** Lets the server finish what it is doing. */
  async stop(): Promise<void> {
    const overdue = setTimeout(() => this.child?.kill('SIGKILL'), STOP_LIMIT_MS);
    this.child?.kill('SIGTERM');
    await this.ended();
    clearTimeout(overdue);
  }

  /** Ends the server at once, as a power cut would. */
  async kill(): Promise<void> {
    this.child?.kill('SIGKILL');
    await this.ended();
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  async ended(): Promise<void> {
    if (this.child && this.isRunning()) await once(this.child, 'exit');
  }

  logs(): string {
    return this.launch.logFile ? readFileSync(this.launch.logFile, 'utf8') : '';
  }

  private isRunning(): boolean {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  private async isHealthy(): Promise<boolean> {
    try {
      const signal = AbortSignal.timeout(10_000);
      const response = await fetch(this.url + this.launch.healthPath, { signal });
      await response.body?.cancel();
      return response.ok;
    } catch {
      return false;
    }
  }
}
