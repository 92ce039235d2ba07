import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { createInterface } from 'node:readline';

/** A mail server on loopback that speaks just enough SMTP. While it is busy, it takes no mail. */
export async function startMailServer() {
  const inbox = { recipients: [] as string[], messages: [] as string[], isBusy: false };
  const server = createServer((socket) => {
    let message: string[] | null = null;
    function answer(line: string) {
      if (message && line !== '.') return void message.push(line);
      if (message) inbox.messages.push(message.join('\n'));
      message = line === 'DATA' ? [] : null;
      if (message) return '354 Go on';
      if (inbox.isBusy && line.startsWith('MAIL')) return '451 Try later';
      if (line.startsWith('RCPT')) inbox.recipients.push(line);
      return '250 OK';
    }
    socket.write('220 localhost\r\n');
    createInterface({ input: socket, crlfDelay: Infinity }).on('line', (line) => {
      const reply = answer(line);
      if (reply) socket.write(`${reply}\r\n`);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return { url: `smtp://127.0.0.1:${port}`, inbox, stop: () => void server.close() };
}
