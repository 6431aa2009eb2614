import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { lapTableIn } from '../../src/analysis/calibrate/lap-table';
import { pacesIn } from '../../src/analysis/calibrate/paces';
import { carsIn } from '../../src/analysis/cars/car-files';
import { carsInFolder } from '../../src/analysis/cars/game-files';
import { contentOf, readContent } from '../../src/analysis/files/content';
import { Reading } from '../../src/analysis/files/reading';
import { INFO, workbook } from '../support/users-files';

const read = (text, choices?) => carsIn(text, 'cars.csv', new Reading(choices));
const near = (value) => expect.closeTo(value, 0);
const SALOON = { powerKw: near(220), massKg: near(1500), drivetrain: 'AWD' };

describe('headers', () => {
  it.each([
    ['Max. Pwr [kW],Wt. (kg),Drv', '220,1500,AWD'],
    ['Engine power in horsepower,Curb weight in pounds,Driven wheels', '295,3307,All'],
    ['Leistung (PS),Leergewicht (kg),Antrieb', '299,1500,Allrad'],
    ['EnginePowerKW,KerbWeightKg,DriveType', '220,1500,4x4'],
    ['Power,Weight,Layout', '295 hp @ 6500 rpm,1.5 t,"Front-engine, four-wheel-drive"'],
    ['hp,hp per tonne,kg,Towing weight (kg),Drive', '295,197,1500,2000,AWD'],
    ['Power,Mass,Drive\nkW,kg,', '220,1500,AWD'],
  ])('%s', (headers, cells) => {
    expect(read(`${headers}\n${cells}`)).toMatchObject([{ spec: SALOON, warnings: [] }]);
  });

  it('are reported with what they were taken for, unless they say just that', () => {
    const told = (text) => {
      const reading = new Reading();
      carsIn(text, 'cars.csv', reading);
      return reading.told();
    };
    expect(told('Pwr kW,Wt kg,Drv\n220,1500,AWD')).toEqual([
      'took the columns "Pwr kW" as power_kw, "Wt kg" as mass_kg, "Drv" as drivetrain',
    ]);
    expect(told('power_kw,mass_kg,drivetrain\n220,1500,AWD')).toEqual([]);
  });

  it('that fit alike are refused until one is chosen', () => {
    const text = 'Petrol power kW,Motor power kW,mass_kg,drivetrain\n220,40,1500,AWD';
    expect(() => read(text)).toThrow('could each be power_kw: choose with --column power_kw="Petrol power kW"');
    expect(read(text, { column: [['power_kw', 'petrol power kw']] })[0].spec).toMatchObject(SALOON);
    expect(read(text, { column: [['ignore', '2']] })[0].spec).toMatchObject(SALOON);
    expect(() => read(text, { column: [['power_kw', 'Oomph']] })).toThrow('it has no column "Oomph"');
  });

  it('that are only guessed do not displace a plain one', () => {
    const [{ spec }] = read('power_kw,mass_kg,drivetrain,brake_100_0_m,sim_braking_g\n220,1500,AWD,35,1.5');
    expect(spec.grip).toBeCloseTo(1.124, 3);
  });
});

describe('cells', () => {
  const drivetrainOf = (cell) => read(`power_kw,mass_kg,drivetrain\n220,1500,"${cell}"`)[0];

  it.each([
    ['2WD (front)', 'FWD'],
    ['Rear Wheel Drive', 'RWD'],
    ['Mid-engine, rear-wheel drive', 'RWD'],
    ['All-wheel drive (rear-biased)', 'AWD'],
    ['Part-time 4WD', 'AWD'],
  ])('%s is %s', (cell, drivetrain) => expect(drivetrainOf(cell).spec.drivetrain).toBe(drivetrain));

  it.each(['2WD', 'RWD / AWD'])('%s reads two ways', (cell) =>
    expect(drivetrainOf(cell).error).toContain('write which'),
  );

  it.each([
    ['power_hp,mass_lb,drivetrain,0-60\n"1,100","3,307",AWD,2.5', 1500],
    ['power_hp;mass_kg;drivetrain;Preis\n1.100;1.500;AWD;99,5', 1500],
    ["power_hp,mass_kg,drivetrain\n1'100,1'500,AWD", 1500],
  ])('have thousands separators in %j', (text, massKg) => {
    expect(read(text)[0].spec).toMatchObject({ powerKw: near(820), massKg: near(massKg) });
  });

  it('name a car by make, model and, where two would be alike, year', () => {
    const rows = ['2019,Fir,GT', '2023,Fir,GT', '2020,Larch,GT', '2020,Yew,Yew Coupe'];
    const cars = read(`Year,Make,Model,hp,kg,drive\n${rows.map((row) => `${row},200,1300,RWD`).join('\n')}`);
    expect(cars.map(({ name }) => name)).toEqual(['Fir GT 2019', 'Fir GT 2023', 'Larch GT', 'Yew Coupe']);
  });

  it("of a timing export name the car in whichever column matches the cars' names", () => {
    const cars = read('name,hp,kg,drive\nFir,200,1300,RWD\nLarch,250,1300,RWD\nYew,300,1300,RWD');
    const laps = 'Car,Entry,Best lap\n7,Fir,1:31.2\n12,Larch,1:29.9\n44,Yew,1:28.0';
    expect(pacesIn(lapTableIn(laps), cars).paces.map(({ car }) => car)).toEqual(['Fir', 'Larch', 'Yew']);
  });
});

it.each([
  ['power_kw,mass_kg,drivetrain,braking_g', '500,1450,RWD,0.7', '0.7 g of braking or grip is too little'],
  ['power_kw,mass_kg,drivetrain,brake_100_0_m', '150,1300,RWD,120', 'of braking or grip is too little'],
  ['power_kw,mass_kg,drivetrain,grip', '150,1300,RWD,9.5', '9.5 g of braking or grip is too much'],
  ['power_kw,mass_kg,drivetrain', '3000,1300,RWD', 'a power of 3000 kW is too much'],
  ['power_kw,power_hp,mass_kg,drivetrain', '150,150,1300,RWD', 'disagree by 25%'],
  ['power_kw,mass_kg,drivetrain,0-100 km/h (s)', '60,1900,RWD,4.1', 'is impossible with 60 kW and 1900 kg'],
])('rates a car with a warning: %s %s', (headers, cells, warning) => {
  expect(read(`${headers}\n${cells}`)).toMatchObject([{ spec: {}, warnings: [expect.stringContaining(warning)] }]);
});

describe('a workbook', () => {
  const CARS = [['Season 3'], ['Car', 'Power (kW)', 'Mass (t)', 'Drive'], ['A & B', 220, 1.504, 'AWD']];
  const carsOf = async (bytes, choices?) =>
    readContent(await contentOf(bytes), new Reading(choices), (text, reading) => carsIn(text, 'cars', reading));

  it('gives its first sheet with cars, or the chosen one', async () => {
    const bytes = workbook({ Notes: [['Read me']], Cars: CARS, Old: [CARS[1], ['C', 90, 1, 'FWD']] });
    expect(await carsOf(bytes)).toMatchObject([{ name: 'A & B', spec: { powerKw: 220, massKg: 1504 } }]);
    expect(await carsOf(bytes, { sheet: 'old' })).toMatchObject([{ name: 'C' }]);
  });

  it.each([
    ['unpacks to more than 100 MB', () => workbook({ A: ' '.repeat(101 * 1024 * 1024) })],
    [
      'span more than',
      () => workbook({ A: '<sheetData><row r="999999"><c r="XFD999999"><v>1</v></c></row></sheetData>' }),
    ],
    ['no .xlsx workbook', () => zipSync({ 'a.txt': new Uint8Array(9) })],
    ['damaged', () => workbook({ Cars: CARS }).subarray(0, 450)],
  ])('is refused: %s', (cause, bytesOf) => expect(carsOf(bytesOf())).rejects.toThrow(cause));
});

describe("the game's files", () => {
  const bytesOf = (json) => Buffer.from(JSON.stringify(json));

  it('an info file gives power in hp, mass, drivetrain, gearbox and braking, also without its commas', () => {
    const text = JSON.stringify(INFO, null, 2);
    const spec = {
      powerKw: expect.closeTo(223.7, 1),
      massKg: 1500,
      drivetrain: 'AWD',
      transmission: 'automatic',
      grip: 1.1,
    };
    for (const saved of [text, text.replaceAll(',\n', '\n')])
      expect(carsIn(saved, 'info_sport.json')).toMatchObject([{ name: 'Sport (A)', spec }]);
  });

  it("a vehicle's folder gives each configuration, with the model's name and what they share", () => {
    const cars = carsInFolder([
      { path: 'fir/info.json', bytes: bytesOf({ Brand: 'Fir', Name: 'Five', Drivetrain: 'FWD' }) },
      { path: 'fir/info_base.json', bytes: bytesOf({ Configuration: 'Base', Power: 100, Weight: 1100 }) },
      { path: 'fir/info_cut.json', bytes: Buffer.from('{"Power": ') },
      { path: 'fir/info_sport.json', bytes: bytesOf(INFO) },
    ]);
    expect(cars).toMatchObject([
      { name: 'Fir Five Base', spec: { drivetrain: 'FWD' } },
      { error: expect.stringContaining('fir/info_cut.json: line 1') },
      { name: 'Fir Five Sport (A)', spec: { drivetrain: 'AWD' } },
    ]);
  });

  it.each(['race.pc', 'race.json'])('parts in %s are refused, with what to do', (name) => {
    expect(() => carsIn('{"format": 2, "parts": {"a": "b"}}', name)).toThrow(
      /only lists parts.*info_race.json.*export/,
    );
  });
});
