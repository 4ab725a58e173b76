import { Socket } from 'node:net';
import { eventAsText, type ReleaseEvent } from '../../../core/news/event';
import type { DeliverySettings } from '../settings';
import type { Job } from './queue';

export async function sendMail(job: Job, { smtp, publicUrl }: DeliverySettings, signal: AbortSignal): Promise<void> {
  const { createTransport } = await import('nodemailer');
  const { subject, text } = eventAsText(JSON.parse(job.body) as ReleaseEvent, publicUrl);
  // The library takes no signal, so it gets a socket that we can close.
  const socket = new Socket().on('error', () => undefined);
  const transport = createTransport({ url: smtp!.url, socket });
  signal.throwIfAborted();
  await new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => {
      socket.destroy(signal.reason as Error);
      reject(signal.reason as Error);
    });
    const mail = {
      from: smtp!.from,
      to: { name: '', address: job.email! },
      subject,
      text: `${text}\n\n-- \n${job.owner} subscribed this address (subscription ${job.subscription}).\n`,
      // The same on every attempt, so that a mailbox can drop a repeat.
      messageId: `<${job.id}@valids.invalid>`,
      headers: { 'auto-submitted': 'auto-generated' },
    };
    transport.sendMail(mail).then(resolve, reject);
  });
}
