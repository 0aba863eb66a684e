/** Requests and responses as they cross between threads. Their bodies are moved, not copied. */
import type { Failure } from '../jobs/failure.ts';
import type { HistoryAddress } from '../store/history.ts';

interface Message {
  headers: [string, string][];
  body: ArrayBuffer | null;
}

export interface ForwardedRequest extends Message {
  url: string;
  method: string;
  /** Where the history is, or why it cannot be opened. */
  history: HistoryAddress | Failure;
}

export interface ForwardedResponse extends Message {
  status: number;
}

export async function flattened(message: Request | Response): Promise<Message> {
  const body = await message.arrayBuffer();
  return { headers: [...message.headers], body: body.byteLength > 0 ? body : null };
}

export const buffersOf = ({ body }: Message): ArrayBuffer[] => (body ? [body] : []);
