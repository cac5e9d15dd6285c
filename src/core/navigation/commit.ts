import type { Request, Store } from '../store/model';
import { beginMotion } from '../store/motion';
import { publish } from '../store/store';
import { urlsAround } from '../tree/calls';
import { newKey } from '../tree/keys';
import { placeInLayers } from '../tree/layers';
import { endScreen } from '../tree/lifetime';
import { discard } from '../tree/parking';
import { finishes, emitCommit } from './leaving';
import type { Plan } from './plan';
import { keepPopped } from './reuse';
import { noteAllowed } from './sign-out';

/** Makes a planned navigation the state, settles what left, and starts its transition. */
export function commit(store: Store, request: Request, plan: Plan, onFinish: () => void): void {
  const { action, options, instant, answer, created } = request;
  const { next, leaving, from, to, event } = plan;
  const moves = from !== to && action !== 'initial';

  const steps = new Set(next.entries.slice(next.pageCount));
  for (const instance of created) {
    if (instance.gone) {
      endScreen(instance);
      continue;
    }
    store.instances.set(instance.entry.id, instance);
    instance.modal = steps.has(instance.entry);
    instance.question = store.extensions.isQuestion?.(store, leaving);
    if (instance === to) instance.href = request.href;
    if (moves && instance === to) instance.enteredBy = event.transition;
  }

  placeInLayers(store, next, action === 'replace' ? from : undefined);

  // Keys tell Back what came last. A first render reads no clock, so its entries get theirs now.
  for (const { id } of action === 'initial' || !created.length ? [] : next.entries) {
    store.instances.get(id)!.memory.key ??= newKey();
  }

  for (const instance of leaving) {
    instance.gone = true;
    store.instances.delete(instance.entry.id);
    instance.abandonedWith = request.goesBack ? leaving[0] : undefined;
    if (action === 'replace' && instance === leaving[0])
      instance.reply.end([(instance.heir = to!).reply.move?.result]);
    else instance.reply.end(instance === answer?.[0] ? [answer[1]] : []);
  }

  const added = created.filter(({ gone }) => !gone);
  const finished = leaving.filter((each) => action !== 'initial' && finishes(request, each));
  if (store.config.beforeNavigate) added.forEach(noteAllowed);
  keepPopped(request, plan, finished);
  store.isRefused = false;
  store.batch(() => {
    if (from !== to) {
      store.lastRequest = { action, options, instant, isFromList: request.isFromList };
      store.entrance = moves || from ? undefined : plan;
    }
    if (moves) {
      beginMotion(store, plan.state, () => {
        store.emit('end', event);
        onFinish();
      });
      store.emit('start', event);
    } else {
      onFinish();
    }
    publish(store, next);
    emitCommit(store, added, finished);
    for (const instance of leaving) if (!instance.parking) endScreen(instance);
    discard(store, ({ isPreload }) => action === 'reset' && !isPreload);
    if (leaving.length) store.emit('remove', event);
    for (const attempt of store.attempts) {
      // One that has passed its leave guards would now remove an entry that it never asked.
      if (attempt.waitsOn?.some(({ gone }) => gone) ?? leaving.length) attempt.stop();
    }
    if (action !== 'initial') urlsAround(store)?.onMove?.();
    // React may throw away a stack that a render has opened, so that one's first render starts the load.
    const isTentative = action === 'initial' && (store.onWake || store.host || store.original);
    if (to && !isTentative) to.screen.loading?.start(to);
  });
}
