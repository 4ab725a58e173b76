import { serve, storeWith } from '../support/processes';
import { describeWithData, gcmd } from '../support/shared-data';
import { becomes, downloadedBy, expectUsable, openPage } from './support';

const dif = (gulf) =>
  [
    '<?xml version="1.0" encoding="ISO-8859-1"?>',
    '<DIF xmlns="http://gcmd.gsfc.nasa.gov/Aboutus/xml/dif/">',
    '<Entry_ID>Golfo de México</Entry_ID>',
    `<Location><Location_Category>OCEAN</Location_Category><Location_Type>ATLANTIC OCEAN</Location_Type><Location_Subregion1>NORTH ATLANTIC OCEAN</Location_Subregion1><Location_Subregion2>${gulf}</Location_Subregion2></Location>`,
    '<Source_Name><Short_Name>Zeppelin-9</Short_Name></Source_Name>',
    '</DIF>',
  ].join('\r\n');

describeWithData('checking against 23.6', () => {
  let api;
  beforeAll(async () => (api = await serve(await storeWith(gcmd('14.3'), gcmd('23.6')))), 240_000);

  const faults = (page) => page.getByRole('region').getByRole('listitem');
  const download = (page) => downloadedBy(page.getByRole('button', { name: 'Download with 1 fix' }));

  test('pasted keywords get verdicts by line, outlast a reload and come back mended', async () => {
    const page = await openPage(`${api.url}/check`);
    await expectUsable(page);
    const lines = [
      'earth science > oceans > ocean temperature',
      '',
      'Oceans > Ocean Temperature > Water Temperature',
      'EARTH SCIENCE > OCEANS > KRAKEN & CO',
    ];
    await page.getByRole('textbox').fill(lines.join('\n'));
    await page.reload();
    await becomes(
      () => faults(page).locator('> span').allTextContents(),
      ['Line 3', 'Incomplete', 'Line 4', 'Unknown'],
    );
    expect(await page.getByRole('link', { name: 'Propose this' }).getAttribute('href')).toBe(
      '/proposals/new?scheme=sciencekeywords&label=KRAKEN+%26+CO',
    );
    expect(String((await download(page)).bytes).split('\n')).toEqual(
      lines.with(2, 'EARTH SCIENCE > OCEANS > OCEAN TEMPERATURE > WATER TEMPERATURE'),
    );
    await expectUsable(page);
  });

  test('a dropped record comes back mended with every other byte as it was, beside a broken one', async () => {
    const page = await openPage(`${api.url}/check`, { expected: /status of 422/ });
    await page.getByText('Drop records here').waitFor();
    const files = {
      'gulf.xml': [...Buffer.from(dif('GULF OF MEXICO'), 'latin1')],
      'cut.xml': [...Buffer.from('<DIF>\n<Entry_ID>')],
    };
    await page.evaluate((files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of Object.entries(files))
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }, files);
    await becomes(() => faults(page).locator('> span').allTextContents(), ['Line 4', 'Outdated', 'Line 5', 'Unknown']);
    expect(await page.getByRole('region', { name: 'cut.xml' }).getByRole('alert').textContent()).toMatch(/line 2/);
    const { name, bytes } = await download(page);
    expect([name, bytes.toString('latin1')]).toEqual(['gulf.xml', dif('GULF OF AMERICA')]);
    await expectUsable(page);
  });

  test('a pasted record is known for one, and a profile adds its findings', async () => {
    const page = await openPage(`${api.url}/check?profile=dif`);
    await page.getByRole('textbox').fill(dif('GULF OF AMERICA'));
    await faults(page).filter({ hasText: 'Entry_Title' }).waitFor();
    expect(await page.getByRole('link', { name: 'Propose this' }).getAttribute('href')).toBe(
      '/proposals/new?scheme=platforms&label=Zeppelin-9',
    );
  });
});
