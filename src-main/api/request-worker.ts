import { toError } from '../jobs/failure.ts';
import { answerQuestions } from '../jobs/worker-pool.ts';
import { History } from '../store/history.ts';
import { toRequest, type ForwardedRequest, type ForwardedResponse } from './forwarding.ts';
import { workerRoutes } from './worker-routes.ts';

async function answer(request: ForwardedRequest): Promise<ForwardedResponse> {
  let opened: History | undefined;
  const history = (): History => {
    if ('type' in request.history) throw toError(request.history);
    return (opened ??= new History(request.history));
  };
  try {
    const response = await workerRoutes.fetch(toRequest(request), { history });
    return { status: response.status, headers: [...response.headers], body: await response.arrayBuffer() };
  } finally {
    opened?.close();
  }
}

answerQuestions(answer, ({ body }) => [body]);
