import type { Topic } from './topic';

const en = {
  app: {
    cars: 'Cars',
    search: 'Search',
    readingCars: 'Reading your cars…',
    noneFit: 'No such car fits.',
    withRestrictor: 'With a restrictor',
    estimateHelp: 'Estimate. The real PI is measured at spawn.',
  },
  chat: {},
};

export const catalogue: Topic<typeof en> = {
  en,
  ar: {
    app: {
      cars: 'السيارات',
      search: 'بحث',
      readingCars: 'جارٍ قراءة سياراتك…',
      noneFit: 'لا توجد سيارة مناسبة كهذه.',
      withRestrictor: 'مع تقييد القدرة',
      estimateHelp: 'تقدير. يُقاس PI الفعلي عند ظهور السيارة.',
    },
    chat: {},
  },
  cs: {
    app: {
      cars: 'Auta',
      search: 'Hledat',
      readingCars: 'Načítání tvých aut…',
      noneFit: 'Žádné takové auto se nevejde do limitu.',
      withRestrictor: 'S omezením výkonu',
      estimateHelp: 'Odhad. Skutečné PI se změří po vytvoření auta.',
    },
    chat: {},
  },
  de: {
    app: {
      cars: 'Autos',
      search: 'Suchen',
      readingCars: 'Deine Autos werden gelesen…',
      noneFit: 'Kein solches Auto passt.',
      withRestrictor: 'Mit Drosselung',
      estimateHelp: 'Schätzung. Der echte PI wird beim Spawnen gemessen.',
    },
    chat: {},
  },
  es: {
    app: {
      cars: 'Coches',
      search: 'Buscar',
      readingCars: 'Leyendo tus coches…',
      noneFit: 'Ningún coche así entra en el límite.',
      withRestrictor: 'Con potencia restringida',
      estimateHelp: 'Estimado. El PI real se mide al generar el coche.',
    },
    chat: {},
  },
  fr: {
    app: {
      cars: 'Voitures',
      search: 'Rechercher',
      readingCars: 'Lecture de tes voitures…',
      noneFit: 'Aucune voiture de ce type ne convient.',
      withRestrictor: 'Avec une bride',
      estimateHelp: 'Estimé. Le vrai PI est mesuré à l’apparition de la voiture.',
    },
    chat: {},
  },
  he: {
    app: {
      cars: 'רכבים',
      search: 'חיפוש',
      readingCars: 'קורא את הרכבים שלכם…',
      noneFit: 'אין רכב מתאים כזה.',
      withRestrictor: 'עם הגבלת הספק',
      estimateHelp: 'הערכה. ה־PI האמיתי נמדד כשהרכב נוצר.',
    },
    chat: {},
  },
  hu: {
    app: {
      cars: 'Autók',
      search: 'Keresés',
      readingCars: 'Az autóid beolvasása…',
      noneFit: 'Nincs ilyen szabályos autó.',
      withRestrictor: 'Szűkítővel',
      estimateHelp: 'Becslés. A valódi PI mérése az autó lehívásakor történik.',
    },
    chat: {},
  },
  it: {
    app: {
      cars: 'Auto',
      search: 'Cerca',
      readingCars: 'Lettura delle tue auto…',
      noneFit: 'Nessuna auto di questo tipo è regolare.',
      withRestrictor: 'Con potenza limitata',
      estimateHelp: 'Stima. Il PI reale è misurato quando l’auto compare.',
    },
    chat: {},
  },
  ja: {
    app: {
      cars: '車両',
      search: '検索',
      readingCars: '車両を読み込み中…',
      noneFit: '該当する適合車両はありません。',
      withRestrictor: '出力制限で適合',
      estimateHelp: '推定値。実際のPIはスポーン時に計測されます。',
    },
    chat: {},
  },
  pl: {
    app: {
      cars: 'Auta',
      search: 'Szukaj',
      readingCars: 'Wczytywanie twoich aut…',
      noneFit: 'Żadne takie auto nie mieści się w limicie.',
      withRestrictor: 'Z ograniczeniem mocy',
      estimateHelp: 'Szacunek. Prawdziwe PI jest mierzone po przywołaniu auta.',
    },
    chat: {},
  },
  'pt-BR': {
    app: {
      cars: 'Carros',
      search: 'Buscar',
      readingCars: 'Lendo seus carros…',
      noneFit: 'Nenhum carro assim cabe no limite.',
      withRestrictor: 'Com restritor',
      estimateHelp: 'Estimado. O PI real é medido ao gerar o carro.',
    },
    chat: {},
  },
  'pt-PT': {
    app: {
      cars: 'Carros',
      search: 'Procurar',
      readingCars: 'A ler os teus carros…',
      noneFit: 'Nenhum carro assim cabe no limite.',
      withRestrictor: 'Com restritor',
      estimateHelp: 'Estimado. O PI real é medido ao gerar o carro.',
    },
    chat: {},
  },
  ru: {
    app: {
      cars: 'Машины',
      search: 'Поиск',
      readingCars: 'Читаем список твоих машин…',
      noneFit: 'Таких подходящих машин нет.',
      withRestrictor: 'С ограничением мощности',
      estimateHelp: 'Оценка. Настоящий PI замеряется при появлении машины.',
    },
    chat: {},
  },
  sv: {
    app: {
      cars: 'Bilar',
      search: 'Sök',
      readingCars: 'Läser dina bilar…',
      noneFit: 'Ingen sådan bil passar.',
      withRestrictor: 'Med strypning',
      estimateHelp: 'Uppskattat. Verkligt PI mäts när bilen skapas.',
    },
    chat: {},
  },
  tr: {
    app: {
      cars: 'Araçlar',
      search: 'Ara',
      readingCars: 'Araçların okunuyor…',
      noneFit: 'Böyle uygun bir araç yok.',
      withRestrictor: 'Güç kısıtlamasıyla',
      estimateHelp: 'Tahmin. Gerçek PI, araç oluşturulunca ölçülür.',
    },
    chat: {},
  },
  uk: {
    app: {
      cars: 'Авто',
      search: 'Пошук',
      readingCars: 'Читаємо список твоїх авто…',
      noneFit: 'Таких допущених авто немає.',
      withRestrictor: 'З обмеженням потужності',
      estimateHelp: 'Оцінка. Справжній PI вимірюється, коли авто з’являється.',
    },
    chat: {},
  },
  'zh-Hans': {
    app: {
      cars: '车辆',
      search: '搜索',
      readingCars: '正在读取你的车辆…',
      noneFit: '没有符合条件的车辆。',
      withRestrictor: '限制功率后合规',
      estimateHelp: '估算值。实际 PI 在生成车辆时测量。',
    },
    chat: {},
  },
};
