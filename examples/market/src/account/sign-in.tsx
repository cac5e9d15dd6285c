import { useStack } from 'stackway';
import { user } from '../data/stores';
import { Actions } from '../ui/actions';
import { Field } from '../ui/fields';

export function SignIn({ next }: { next?: string }) {
  const { openUrl } = useStack();

  function signIn(form: FormData) {
    user.set(String(form.get('email')));
    // Whatever someone has put in `next`, it opens only an address of this app.
    openUrl(next, { replace: true, fallback: '/' });
  }

  return (
    <form action={signIn}>
      <div className="column">
        <p className="text-muted">Any address will do. This shop asks for no password.</p>
        <Field label="Email" name="email" type="email" autoComplete="email" />
      </div>
      <Actions>
        <button className="button primary">Continue</button>
      </Actions>
    </form>
  );
}
