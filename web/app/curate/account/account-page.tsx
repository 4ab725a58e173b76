import type { ReactNode } from 'react';
import { go } from '../../address';
import { Page } from '../../components/page';
import { Trouble } from '../forms/form';
import { forgetKept } from '../forms/kept';
import { useWrite } from '../forms/write';
import { Tabs } from '../tabs';
import { Needs } from './needs';
import { logOut, useSession } from './session';

const TABS = [
  { to: '/account', label: 'Password and token' },
  { to: '/account/subscriptions', label: 'Subscriptions' },
];

export function AccountPage({ children }: { children: ReactNode }) {
  const user = useSession().data?.user;
  const leave = useWrite(async () => {
    await logOut();
    forgetKept();
    go('/');
  });
  const button = (
    <button type="button" onClick={() => leave.mutate()}>
      Log out
    </button>
  );
  return (
    <Needs role="contributor" to="see your account">
      <Page
        title="Your account"
        lead={`You are logged in as ${user?.name}, with the ${user?.role} role.`}
        actions={button}
      >
        <Trouble error={leave.error} />
        <Tabs label="Account" tabs={TABS} />
        {children}
      </Page>
    </Needs>
  );
}
