BEGIN TRANSACTION;
CREATE TABLE findings (
    digest TEXT PRIMARY KEY, q INTEGER, quantum INTEGER, family_length INTEGER, family_dimension INTEGER,
    constant INTEGER, length INTEGER, dimension INTEGER, hoped INTEGER, lower INTEGER, exact INTEGER,
    cost REAL, refuted INTEGER, description TEXT, recipe TEXT
);
INSERT INTO "findings" VALUES('1c3352ba57b265f31691becb2c09a595af37aededda70d5a235e8bc6cffd1409',2,0,23,12,1,23,12,7,7,1,0.0,0,'n=23 a=1 Z(1)','{"construction":"constacyclic","field":{"order":2},"generator_polynomial":[1,1,0,0,0,1,1,1,0,1,0,1],"length":23,"shift_constant":1,"version":1}');
CREATE TABLE units (
    q INTEGER, quantum INTEGER, length INTEGER, constant INTEGER, dimension INTEGER, aim TEXT,
    codes TEXT, families INTEGER, sampled INTEGER, position INTEGER, finished INTEGER, postponed_at REAL,
    counts TEXT,
    PRIMARY KEY (q, quantum, length, constant, dimension, aim)
);
INSERT INTO "units" VALUES(2,0,23,1,1,'13702f7125c40a6b','1',1,0,1,1,-1.0,'{"no cell to aim at": 1}');
INSERT INTO "units" VALUES(2,0,23,1,11,'13702f7125c40a6b','2',1,0,1,1,-1.0,'{"no cell to aim at": 1}');
INSERT INTO "units" VALUES(2,0,23,1,12,'13702f7125c40a6b','2',1,0,1,1,-1.0,'{"survived": 1}');
INSERT INTO "units" VALUES(2,0,23,1,22,'13702f7125c40a6b','1',1,0,1,1,-1.0,'{"no cell to aim at": 1}');
CREATE INDEX findings_by_length ON findings (q, quantum, length, dimension, lower);
CREATE INDEX findings_by_family ON findings (q, quantum, family_length);
COMMIT;
PRAGMA application_id = 1128481108;
PRAGMA user_version = 1;
