import { toError } from '../jobs/failure.ts';
import { answerQuestions } from '../jobs/worker-pool.ts';
import { History } from '../store/history.ts';
import { buffersOf, flattened, type ForwardedRequest, type ForwardedResponse } from './forwarding.ts';
import { workerRoutes } from './worker-routes.ts';

answerQuestions<ForwardedRequest, ForwardedResponse>(async ({ url, history: address, ...init }) => {
  let opened: History | undefined;
  const history = (): History => {
    if ('type' in address) throw toError(address);
    return (opened ??= new History(address));
  };
  try {
    const response = await workerRoutes.fetch(new Request(url, init), { history });
    return { status: response.status, ...(await flattened(response)) };
  } finally {
    opened?.close();
  }
}, buffersOf);
