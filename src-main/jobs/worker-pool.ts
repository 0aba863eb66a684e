import { extname } from 'node:path';
import { parentPort, Worker, type TransferListItem } from 'node:worker_threads';
import { CancelledError } from '../../src-shared/problems.ts';
import { toError, toFailure, type Failure } from './failure.ts';

type Message<Answer, Note> = { note: Note } | { answer: Answer } | { failure: Failure };

/** A worker's entry file beside a module: TypeScript in the source, and JavaScript in the bundle. */
export const entryBeside = (moduleUrl: string, name: string): URL =>
  new URL(`./${name}${extname(moduleUrl)}`, moduleUrl);

interface PoolOptions {
  /** Further questions wait their turn. */
  size?: number;
  /** A worker idle for this long is ended, which gives its memory back. */
  idleMilliseconds: number;
}

/** Worker threads that each answer one question at a time, started when needed. An idle one keeps no process alive. */
export class WorkerPool<Question, Answer, Note = never> {
  readonly #entry: URL;
  readonly #options: PoolOptions;
  /** The last to have worked is first to be asked, since its code and caches are warm. */
  readonly #idle = new Map<Worker, NodeJS.Timeout>();
  readonly #turns: (() => void)[] = [];
  readonly #asked = new Set<Promise<unknown>>();
  #busy = 0;
  #isClosed = false;

  constructor(entry: URL, options: PoolOptions) {
    this.#entry = entry;
    this.#options = options;
  }

  ask(question: Question, onNote?: (note: Note) => void, transfer: TransferListItem[] = []): Promise<Answer> {
    const answer = this.#inTurn(() => this.#exchange(question, onNote, transfer));
    const settled: Promise<unknown> = answer.catch(() => undefined).then(() => this.#asked.delete(settled));
    this.#asked.add(settled);
    return answer;
  }

  /** Waits for the questions under way, since ending a thread inside native code would abort the process. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all(this.#asked);
    await Promise.all([...this.#idle.keys()].map((worker) => this.#retire(worker)));
  }

  async #inTurn(work: () => Promise<Answer>): Promise<Answer> {
    if (this.#busy < (this.#options.size ?? Infinity)) this.#busy++;
    else await new Promise<void>((resolve) => this.#turns.push(resolve));
    try {
      if (this.#isClosed) throw new CancelledError();
      return await work();
    } finally {
      const next = this.#turns.shift();
      if (next) next();
      else this.#busy--;
    }
  }

  #exchange(question: Question, onNote: ((note: Note) => void) | undefined, transfer: TransferListItem[]) {
    const worker = this.#take();
    return new Promise<Answer>((resolve, reject) => {
      const onExit = (): void => reject(new Error('A worker thread stopped before it had finished.'));
      const onMessage = (message: Message<Answer, Note>): void => {
        if ('note' in message) return onNote?.(message.note);
        worker.off('message', onMessage).off('error', reject).off('exit', onExit);
        this.#rest(worker);
        if ('failure' in message) reject(toError(message.failure));
        else resolve(message.answer);
      };
      worker.on('message', onMessage).on('error', reject).on('exit', onExit);
      worker.postMessage(question, transfer);
    });
  }

  #take(): Worker {
    const worker = [...this.#idle.keys()].at(-1) ?? this.#start();
    this.#forget(worker);
    worker.ref();
    return worker;
  }

  #start(): Worker {
    const worker = new Worker(this.#entry);
    return worker.on('error', () => this.#forget(worker));
  }

  #rest(worker: Worker): void {
    worker.unref();
    this.#idle.set(worker, setTimeout(() => this.#retire(worker), this.#options.idleMilliseconds).unref());
  }

  #forget(worker: Worker): void {
    clearTimeout(this.#idle.get(worker));
    this.#idle.delete(worker);
  }

  async #retire(worker: Worker): Promise<void> {
    this.#forget(worker);
    worker.ref();
    await worker.terminate();
  }
}

/** The worker's side of a pool. `transferOf` names the buffers of an answer that are to be moved, not copied. */
export function answerQuestions<Question, Answer, Note = never>(
  answerTo: (question: Question, notify: (note: Note) => void) => Promise<Answer>,
  transferOf: (answer: Answer) => TransferListItem[] = () => [],
): void {
  const send = (message: Message<Answer, Note>, transfer?: TransferListItem[]): void =>
    parentPort?.postMessage(message, transfer);
  parentPort?.on('message', async (question: Question) => {
    try {
      const answer = await answerTo(question, (note) => send({ note }));
      send({ answer }, transferOf(answer));
    } catch (error) {
      send({ failure: toFailure(error) });
    }
  });
}
