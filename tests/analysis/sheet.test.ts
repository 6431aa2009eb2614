import { describe, expect, it } from 'vitest';
import { carsIn } from '../../src/analysis/cars/car-files';
import { textOf } from '../../src/analysis/files/input';
import { writeCsv } from '../../src/analysis/files/table';
import { predict } from '../../src/core/physics/predict';

const read = (content) => carsIn(textOf(Buffer.from(content)), 'cars.csv');
const CLEAN = 'name,power_kw,mass_kg,drivetrain\nCoupé,150.5,1234,RWD\n';
const oneRow = (headers, cells) => read(`${headers}\n${cells}\n`)[0];

describe('a spec sheet', () => {
  it.each([
    ['a byte order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['UTF-16, big-endian and unmarked', Buffer.from(CLEAN, 'utf16le').swap16()],
    ['an old Windows code page', Buffer.from(CLEAN, 'latin1')],
    ['semicolons and decimal commas', 'name;power_kw;mass_kg;drivetrain\nCoupé;150,5;1.234;RWD'],
    ['tabs and a separator line', `sep=\t\n${CLEAN.replaceAll(',', '\t')}`],
    ['a title and empty rows', `Our cars, 2027\n\n,,,\n${CLEAN}\n,,,\n`],
    ['headers as people type them', 'Car, Power (kW), Weight (kg), Drive\nCoupé, 150.5 kW, "1 234", rear-wheel drive'],
    ['a stray byte', Buffer.concat([Buffer.from([35, 0xff, 10]), Buffer.from(CLEAN)])],
    ['a row of units, and exponents', 'name,power_kw,mass_kg,drivetrain\n,kW,kg,\nCoupé,1.505E+02,1.234E+03,RWD'],
    ['a thousands comma', 'name,power_kw,mass_kg,drivetrain\nCoupé,150.5,"1,234",rwd'],
  ])('reads the same with %s', (_, content) => {
    expect(read(content)).toEqual(read(CLEAN));
  });

  it('loses only the row that has a stray quote', () => {
    const cars = read('name,power_kw,mass_kg,drivetrain\n"A,100,1000,RWD\nB,100,1000,RWD\n"C, D",100,1000,RWD\nE,,,');
    expect(cars.map(({ name, error }) => error ?? name)).toEqual([
      'line 2: a quote is not closed',
      'B',
      'C, D',
      'line 5: drivetrain is missing',
    ]);
  });

  it('is refused past its limits', () => {
    expect(() => read(`power_kw,mass_kg,drivetrain\n${'1\n'.repeat(500_001)}`)).toThrow('more than 500000 rows');
    expect(() => read(Buffer.alloc(51 * 1024 * 1024))).toThrow('larger than 50 MB');
  });

  it('converts units', () => {
    expect(oneRow('power_hp,mass_lb,drivetrain', '1000,2000,FWD').spec).toMatchObject({
      powerKw: 745.7,
      massKg: 907.18474,
    });
    expect(oneRow('power_ps,mass_kg,drivetrain', '1000,900,FWD').spec.powerKw).toBe(735.5);
  });

  it.each([
    ['4WD', 'AWD'],
    ['4x4', 'AWD'],
    ['6x4', 'RWD'],
    ['6×6', 'AWD'],
    ['fwd', 'FWD'],
  ])('takes %s for %s', (cell, drivetrain) => {
    expect(oneRow('power_kw,mass_kg,drivetrain', `100,1000,${cell}`).spec.drivetrain).toBe(drivetrain);
  });

  it('takes a braking test for the grip, or for the brakes if the grip is given', () => {
    const tested = oneRow('power_kw,mass_kg,drivetrain,brake_100_0_m', '100,1000,RWD,35').spec;
    expect(tested.grip).toBeCloseTo(1.124, 3);
    const weak = oneRow('power_kw,mass_kg,drivetrain,grip,braking_g', '100,1000,RWD,1.3,0.8').spec;
    expect([weak.grip, predict(weak).brakingG]).toEqual([1.3, expect.closeTo(0.8, 6)]);
  });

  it.each([
    ['100,,RWD', 'line 2: mass is missing'],
    ['100,-4,RWD', 'line 2: mass_kg "-4" is outside'],
    ['100,1000,hover', 'line 2: drivetrain "hover" is not'],
    ['"1,500",1000,RWD', 'line 2: power_kw "1,500" could be 1500 or 1.5'],
    ['100,5,1000,RWD', 'line 2: it has more cells than the header'],
    ['100,"1000,RWD', 'line 2: a quote is not closed'],
  ])('gives the cause for the row %s', (cells, error) => {
    expect(oneRow('power_kw,mass_kg,drivetrain', cells).error).toContain(error);
  });

  it.each([
    ['Power,Weight (kg),Drive\n1,1000,RWD', 'power with its unit (power_kw, power_hp or power_ps)'],
    ['power_kw,power_kw,mass_kg,drivetrain\n1,2,1000,RWD', 'two columns are both called'],
    ['power_kw,mass_kg,drivetrain\n', 'it has no cars'],
    [Buffer.from([0xd0, 0xcf, 0x11]), 'save the sheet as .xlsx or CSV'],
    [' \n', 'the file is empty'],
    ['{\n"massKg": 1000\n"powerKw": 1}', 'line 3: expected a comma'],
  ])('refuses %j as a whole', (content, error) => {
    expect(() => read(content)).toThrow(error);
  });
});

describe('CSV that we write', () => {
  it('cannot be run as a formula, and keeps negative numbers', () => {
    expect(
      writeCsv(
        ['name', 'x'],
        [
          ['=cmd()', -1],
          ['@a', 2],
        ],
      ),
    ).toBe('name,x\n"\'=cmd()",-1\n"\'@a",2\n');
  });
});
