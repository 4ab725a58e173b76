import { client } from '../api/client';
import { Link } from '../components/links';
import { Loaded } from '../components/states';
import { Form } from '../curate/forms/form';
import { useWrite } from '../curate/forms/write';
import { useRequestSettings } from './offer';

/** Lets an admin turn keyword requests on or off. */
export function RequestSettings() {
  const settings = useRequestSettings();
  const enabled = !!settings.data?.enabled;
  const toggle = useWrite(() => client.PUT('/api/v1/term-requests/settings', { body: { enabled: !enabled } }));
  return (
    <Loaded query={settings}>
      {() => (
        <Form label="Requests" write={toggle} submit={enabled ? 'Turn requests off' : 'Turn requests on'}>
          <p role="status">
            {enabled ? (
              <>
                Requests are on. Anyone can use <Link to="/requests/new">the form</Link>, and only curators see{' '}
                <Link to="/requests">what is sent</Link>.
              </>
            ) : (
              'Requests are off, so it takes an account to propose a keyword.'
            )}
          </p>
        </Form>
      )}
    </Loaded>
  );
}
