// The entry of the thread that runs the service and holds the SQLite connection.
import { parentPort, workerData } from 'node:worker_threads';
import { createService } from '../../service/index.ts';
import type { FromService, ToService } from './messages.ts';

const send = (message: FromService): void => parentPort!.postMessage(message);

const service = createService(workerData);
service.subscribe((event) => send({ type: 'event', json: JSON.stringify(event) }));
send({ type: 'started' });

parentPort!.on('message', async (message: ToService) => {
  if (message.type === 'close') {
    await service.close();
    // In a worker this ends only the thread.
    process.exit();
  }
  const reply = await service.answer(message.name, message.input);
  send({ type: 'reply', id: message.id, json: JSON.stringify(reply) });
});
