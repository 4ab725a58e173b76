import { Subscriptions } from '../../admin/subscriptions';
import { AccountPage } from './account-page';

export default function OwnSubscriptions() {
  return (
    <AccountPage>
      <Subscriptions />
    </AccountPage>
  );
}
