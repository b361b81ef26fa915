"""The fixed outline of the town, in kilometres east and north of its main square."""

BOUNDARY = [
    (-6.6, 0.4), (-5.9, 2.9), (-3.9, 4.1), (-1.6, 5.2), (1.8, 5.5), (4.6, 4.9), (7.2, 5.4),
    (8.5, 4.0), (7.5, 1.6), (6.7, -1.0), (5.6, -3.7), (3.0, -4.5), (0.2, -5.2), (-3.2, -4.6),
    (-5.4, -3.0),
]  # fmt: skip
RIVER = [
    (-6.3, 3.1), (-5.0, 2.6), (-3.0, 2.3), (-1.0, 1.4), (0.8, 1.1), (2.2, 0.0), (3.8, -0.9),
    (5.6, -1.3), (7.0, -2.1),
]  # fmt: skip
RIVER_WIDTH_METRES = 110
VILLAGE = (7.1, 4.1)

SPEEDS_KMH = {"highway": 70, "country": 50, "avenue": 38, "collector": 28, "local": 20, "track": 25}

# Only these cross the river. An end that is near an earlier road is moved onto it.
MAIN_ROADS = [
    ("Rodovia do Planalto", "highway",
     [(-7.1, -0.6), (-5.6, -1.2), (-3.2, -2.6), (-0.4, -3.3), (2.6, -3.1), (5.0, -3.5),
      (6.1, -3.9)]),
    ("Avenida Brasil", "avenue",
     [(-1.3, -4.5), (-0.8, -2.6), (-0.2, -0.6), (0.2, 0.8), (0.6, 2.2), (0.7, 3.4), (1.2, 4.7)]),
    ("Avenida Independência", "avenue",
     [(-5.4, 0.9), (-3.6, 0.7), (-1.8, 0.3), (0.0, -0.2), (1.4, -0.9), (2.8, -2.0), (3.9, -3.4)]),
    ("Avenida dos Tropeiros", "avenue", [(0.0, -0.1), (-1.5, -1.0), (-2.8, -2.0), (-4.0, -3.4)]),
    ("Anel Viário", "avenue",
     [(-3.9, -2.4), (-3.6, -0.6), (-3.1, 1.1), (-2.4, 2.6), (-1.0, 3.4), (0.9, 3.5), (2.6, 2.9),
      (3.6, 1.6), (3.5, 0.0), (2.8, -1.5), (1.9, -3.3)]),
    ("Avenida das Palmeiras", "avenue", [(0.3, 1.8), (1.7, 1.9), (3.2, 2.3), (4.6, 2.5)]),
    ("Avenida da Saudade", "avenue",
     [(-1.9, 0.3), (-1.8, -0.6), (-1.0, -1.6), (0.5, -1.7), (1.4, -0.9)]),
    ("Estrada da Capela", "country",
     [(4.6, 2.5), (5.4, 2.8), (6.0, 3.6), (7.1, 4.1), (8.0, 4.3), (8.8, 4.8)]),
    ("Estrada da Serra", "country", [(1.2, 4.7), (1.3, 5.1), (1.1, 5.5), (1.2, 5.9)]),
    ("Estrada do Moinho", "country", [(-5.4, 0.9), (-5.9, 1.0), (-6.4, 1.4), (-6.9, 1.5)]),
    ("Estrada Velha", "country", [(-1.3, -4.5), (-1.3, -5.0), (-1.6, -5.5)]),
    ("Estrada do Barreiro", "country", [(-4.0, -3.4), (-4.4, -3.7), (-4.7, -4.3)]),
    ("Estrada da Várzea", "country", [(3.5, 0.7), (4.9, 0.5), (6.1, 0.8), (6.9, 0.4), (7.6, 0.4)]),
    ("Estrada dos Cafezais", "country", [(-1.7, 3.0), (-2.6, 3.8), (-3.8, 4.0), (-4.5, 4.4)]),
]  # fmt: skip

# The built-up area is made of discs: east, north, radius.
BUILT_UP = [
    (0.0, -0.3, 2.9), (-3.0, 0.0, 1.9), (1.0, 2.8, 1.8), (3.2, 2.0, 1.5), (2.7, -2.2, 1.4),
    (-1.0, -3.3, 1.3), (-3.1, -2.5, 1.1), (-1.2, 2.8, 1.2), (-4.6, 0.7, 0.8), (*VILLAGE, 0.6),
]  # fmt: skip

# Name, place, units, capacity. They crowd the old south bank, which the town has outgrown.
STATIONS = [
    ("Base Central", (-0.3, -0.5), ("USA", "USB", "USB"), 4),
    ("Base Santa Casa", (-1.2, 0.2), ("USA", "USB"), 3),
    ("Base Bombeiros", (0.9, -1.0), ("USB",), 2),
    ("Base Rodoviária", (-0.8, -2.4), ("USB",), 2),
    ("Base Oeste", (-2.4, -0.6), ("USB",), 2),
]
HOSPITALS = [
    ("Santa Casa de Misericórdia", (-0.9, 0.6)),
    ("Hospital Regional", (1.8, -2.0)),
    ("Hospital São Lucas", (1.3, 2.4)),
]

# From the centre outwards.
URBAN_NAMES = [
    "Centro", "São Benedito", "Estação", "Rosário", "Vila Operária", "Santa Cecília",
    "Bela Vista", "Aparecida", "Jardim América", "São Cristóvão", "Fátima", "Vila Conceição",
    "Boa Esperança", "Santo Antônio", "Alto da Glória", "Jardim Ipê", "São Sebastião",
    "Três Marias", "Vila União", "Planalto", "Jardim Araçá", "Santa Mônica", "Alvorada",
    "Parque Jatobá", "Nova Aliança", "Morada do Sol", "Jardim Paraíso", "Vila São João",
    "Jacarandá", "Novo Horizonte",
]  # fmt: skip
RURAL_NAMES = [
    "Água Limpa", "Córrego Fundo", "Ribeirão Claro", "Capão Alto", "Taquaruçu", "Barreirão",
    "Várzea Grande", "Sertãozinho", "Três Barras",
]  # fmt: skip
VILLAGE_NAME = "Capela do Buriti"
POPULATION = 200_000
