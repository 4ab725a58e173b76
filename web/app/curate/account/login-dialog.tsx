import { Dialog } from '../forms/dialog';
import { LoginForm } from './login-form';
import { askForLogin, type Session } from './session';

export default function LoginDialog({ session }: { session: Session }) {
  return (
    <Dialog title="Your login has expired" onClose={() => askForLogin(false)}>
      <p>What you typed is still here. Log in, and then send it again.</p>
      <LoginForm session={session} />
    </Dialog>
  );
}
