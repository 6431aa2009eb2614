import { range } from 'd3-array';
import { strToU8, zipSync } from 'fflate';

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function sheetXml(rows) {
  const cell = (value, row, column) => {
    const address = `${String.fromCharCode(65 + column)}${row + 1}`;
    return typeof value === 'number'
      ? `<c r="${address}"><v>${value}</v></c>`
      : `<c r="${address}" t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
  };
  const lines = rows.map((row, i) => `<row r="${i + 1}">${row.map((value, j) => cell(value, i, j)).join('')}</row>`);
  return `<worksheet><sheetData>${lines.join('')}</sheetData></worksheet>`;
}

/** An .xlsx file. A sheet is its rows, or its XML. */
export function workbook(sheets) {
  const names = Object.keys(sheets);
  const kind = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const each = (write) => names.map((name, i) => write(i + 1, name)).join('');
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${kind}"><sheets>${each((id, name) => `<sheet name="${name}" sheetId="${id}" r:id="s${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((id) => `<Relationship Id="s${id}" Type="${kind}/worksheet" Target="worksheets/sheet${id}.xml"/>`)}</Relationships>`,
  };
  Object.values(sheets).forEach((sheet, i) => {
    parts[`xl/worksheets/sheet${i + 1}.xml`] = typeof sheet === 'string' ? sheet : sheetXml(sheet);
  });
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))));
}

const [STRAIGHT_M, RADIUS_M] = [320, 45];
export const OVAL_M = 2 * (STRAIGHT_M + Math.PI * RADIUS_M);

/** The point at that distance round an oval, from the middle of a straight. */
function onOval(alongM) {
  const halfM = OVAL_M / 2;
  const side = Math.floor((alongM + STRAIGHT_M / 2) / halfM) % 2 === 0 ? 1 : -1;
  const intoM = (((alongM + STRAIGHT_M / 2) % halfM) + halfM) % halfM;
  const turnRad = Math.max(intoM - STRAIGHT_M, 0) / RADIUS_M;
  const x = Math.min(intoM, STRAIGHT_M) - STRAIGHT_M / 2 + RADIUS_M * Math.sin(turnRad);
  return [side * x, -side * RADIUS_M * Math.cos(turnRad)];
}

/** A log of a car that goes round the oval at 25 m/s, with a row every 4 m. */
export function ovalLog(fromM = 0, toM = OVAL_M) {
  return range(fromM, toM, 4).map((alongM) => {
    const [x, y] = onOval(alongM);
    const [lat, lon] = [-34 + y / 111_195, 151 + x / 111_195 / Math.cos((34 * Math.PI) / 180)];
    return { x, y, lat, lon, alongM, timeS: (alongM - fromM) / 25, lap: 1 + Math.floor(alongM / OVAL_M) };
  });
}

export const csvOf = (header, rows, cellsOf) =>
  `${header}\n${rows.map((row, i) => cellsOf(row, i).join()).join('\n')}\n`;

export function gpxOf(log, name = 'Oval') {
  const points = log.map(
    ({ lat, lon, timeS }) =>
      `<trkpt lat="${lat}" lon="${lon}"><ele>12</ele><time>${new Date(1.8e12 + 1000 * timeS).toISOString()}</time></trkpt>`,
  );
  return `<?xml version="1.0"?>\n<gpx version="1.1"><trk><name>${name}</name><trkseg>${points.join('\n')}</trkseg></trk></gpx>`;
}

export const INFO = {
  Configuration: 'Sport (A)',
  Power: 300,
  Weight: 1500,
  Drivetrain: 'AWD',
  Transmission: 'Automatic',
  'Braking G': 1.1,
};
