// Written by scripts/time-zone-tables.php from the IANA time zone database. Rows are joined by `|`.

/** For each region, `country;latitude;longitude;comments`, or nothing if its name is obsolete. */
export const LOCATIONS =
  'CI;5.31666;-4.03333;|GH;5.55;-0.21666;|ET;9.03333;38.7;|DZ;36.78333;3.05;|ER;15.33333;38.88333;||ML;12.65;-8;|' +
  'CF;4.36666;18.58333;|GM;13.46666;-16.64999;|GW;11.85;-15.58333;|MW;-15.78333;35;|CG;-4.26666;15.28333;|BI;-3.3' +
  '8333;29.36666;|EG;30.05;31.25;|MA;33.65;-7.58333;|ES;35.88333;-5.31666;Ceuta, Melilla|GN;9.51666;-13.71666;|SN' +
  ';14.66666;-17.43333;|TZ;-6.8;39.28333;|DJ;11.6;43.15;|CM;4.05;9.69999;|EH;27.15;-13.2;|SL;8.5;-13.25;|BW;-24.6' +
  '5;25.91666;|ZW;-17.83333;31.05;|ZA;-26.25;28;|SS;4.84999;31.61666;|UG;0.31666;32.41666;|SD;15.6;32.53333;|RW;-' +
  '1.95;30.06666;|CD;-4.3;15.3;Dem. Rep. of Congo (west)|NG;6.45;3.4;|GA;0.38333;9.44999;|TG;6.13333;1.21666;|AO;' +
  '-8.8;13.23333;|CD;-11.66666;27.46666;Dem. Rep. of Congo (east)|ZM;-15.41666;28.28333;|GQ;3.75;8.78333;|MZ;-25.' +
  '96666;32.58333;|LS;-29.46666;27.5;|SZ;-26.3;31.1;|SO;2.06666;45.36666;|LR;6.3;-10.78333;|KE;-1.28333;36.81666;' +
  '|TD;12.11666;15.05;|NE;13.51666;2.11666;|MR;18.1;-15.95;|BF;12.36666;-1.51666;|BJ;6.48333;2.61666;|ST;0.33333;' +
  '6.73333;||LY;32.9;13.18333;|TN;36.79999;10.18333;|NA;-22.56666;17.1;|US;51.88;-176.65805;Alaska - western Aleu' +
  'tians|US;61.21805;-149.90027;Alaska (most areas)|AI;18.2;-63.06666;|AG;17.05;-61.8;|BR;-7.2;-48.2;Tocantins|AR' +
  ';-34.6;-58.45;Buenos Aires (BA, CF)|AR;-28.46666;-65.78333;Catamarca (CT), Chubut (CH)||AR;-31.4;-64.18333;Arg' +
  'entina (most areas: CB, CC, CN, ER, FM, MN, SE, SF)|AR;-24.18333;-65.3;Jujuy (JY)|AR;-29.43333;-66.84999;La Ri' +
  'oja (LR)|AR;-32.88333;-68.81666;Mendoza (MZ)|AR;-51.63333;-69.21666;Santa Cruz (SC)|AR;-24.78333;-65.41666;Sal' +
  'ta (SA, LP, NQ, RN)|AR;-31.53333;-68.51666;San Juan (SJ)|AR;-33.31666;-66.34999;San Luis (SL)|AR;-26.81666;-65' +
  '.21666;Tucuman (TM)|AR;-54.8;-68.3;Tierra del Fuego (TF)|AW;12.5;-69.96666;|PY;-25.26666;-57.66666;|CA;48.7586' +
  '1;-91.62166;EST - ON (Atikokan), NU (Coral H)||BR;-12.98333;-38.51666;Bahia|MX;20.8;-105.25;Bahia de Banderas|' +
  'BB;13.1;-59.61666;|BR;-1.45;-48.48333;Para (east), Amapa|BZ;17.5;-88.2;|CA;51.41666;-57.11666;AST - QC (Lower ' +
  'North Shore)|BR;2.81666;-60.66666;Roraima|CO;4.59999;-74.08333;|US;43.61361;-116.2025;Mountain - ID (south), O' +
  'R (east)||CA;69.11388;-105.05277;Mountain - NU (west)|BR;-20.45;-54.61666;Mato Grosso do Sul|MX;21.08333;-86.7' +
  '6666;Quintana Roo|VE;10.5;-66.93333;||GF;4.93333;-52.33333;|KY;19.3;-81.38333;|US;41.85;-87.65;Central (most a' +
  'reas)|MX;28.63333;-106.08333;Chihuahua (most areas)|MX;31.73333;-106.48333;Chihuahua (US border - west)|||CR;9' +
  '.93333;-84.08333;|CL;-45.56666;-72.06666;Aysen Region|CA;49.1;-116.51666;MST - BC (Creston)|BR;-15.58333;-56.0' +
  '8333;Mato Grosso|CW;12.18333;-69;|GL;76.76666;-18.66666;National Park (east coast)|CA;64.06666;-139.41666;MST ' +
  '- Yukon (west)|CA;55.76666;-120.23333;MST - BC (Dawson Cr, Ft St John)|US;39.73916;-104.98416;Mountain (most a' +
  'reas)|US;42.33138;-83.04583;Eastern - MI (most areas)|DM;15.3;-61.4;|CA;53.55;-113.46666;Mountain - AB, BC(E),' +
  ' NT(E), SK(W)|BR;-6.66666;-69.86666;Amazonas (west)|SV;13.7;-89.2;||CA;58.8;-122.7;MST - BC (Ft Nelson)||BR;-3' +
  '.71666;-38.5;Brazil (northeast: MA, PI, CE, RN, PB)|CA;46.2;-59.95;Atlantic - NS (Cape Breton)||CA;53.33333;-6' +
  '0.41666;Atlantic - Labrador (most areas)|TC;21.46666;-71.13333;|GD;12.05;-61.75;|GP;16.23333;-61.53333;|GT;14.' +
  '63333;-90.51666;|EC;-2.16666;-79.83333;Ecuador (mainland)|GY;6.8;-58.16666;|CA;44.65;-63.6;Atlantic - NS (most' +
  ' areas), PE|CU;23.13333;-82.36666;|MX;29.06666;-110.96666;Sonora|US;39.76833;-86.15805;Eastern - IN (most area' +
  's)|US;41.29583;-86.625;Central - IN (Starke)|US;38.37555;-86.34472;Eastern - IN (Crawford)|US;38.49194;-87.278' +
  '61;Eastern - IN (Pike)|US;37.95305;-86.76138;Central - IN (Perry)|US;38.74777;-85.06722;Eastern - IN (Switzerl' +
  'and)|US;38.67722;-87.52861;Eastern - IN (Da, Du, K, Mn)|US;41.05138;-86.60305;Eastern - IN (Pulaski)||CA;68.34' +
  '972;-133.71666;Mountain - NT (west)|CA;63.73333;-68.46666;Eastern - NU (most areas)|JM;17.96805;-76.79333;||US' +
  ';58.30194;-134.41972;Alaska - Juneau area|US;38.25416;-85.75944;Eastern - KY (Louisville area)|US;36.82972;-84' +
  '.84916;Eastern - KY (Wayne)||BQ;12.15083;-68.27666;|BO;-16.5;-68.15;|PE;-12.05;-77.05;|US;34.05222;-118.24277;' +
  'Pacific||SX;18.05138;-63.04722;|BR;-9.66666;-35.71666;Alagoas, Sergipe|NI;12.15;-86.28333;|BR;-3.13333;-60.016' +
  '66;Amazonas (east)|MF;18.06666;-63.08333;|MQ;14.6;-61.08333;|MX;25.83333;-97.5;Coahuila, Nuevo Leon, Tamaulipa' +
  's (US border)|MX;23.21666;-106.41666;Baja California Sur, Nayarit (most areas), Sinaloa||US;45.10777;-87.61416' +
  ';Central - MI (Wisconsin border)|MX;20.96666;-89.61666;Campeche, Yucatan|US;55.12694;-131.57638;Alaska - Annet' +
  'te Island|MX;19.39999;-99.15;Central Mexico|PM;47.05;-56.33333;|CA;46.1;-64.78333;Atlantic - New Brunswick|MX;' +
  '25.66666;-100.31666;Durango; Coahuila, Nuevo Leon, Tamaulipas (most areas)|UY;-34.90916;-56.2125;||MS;16.71666' +
  ';-62.21666;|BS;25.08333;-77.34999;|US;40.71416;-74.00638;Eastern (most areas)||US;64.50111;-165.40638;Alaska (' +
  'west)|BR;-3.85;-32.41666;Atlantic islands|US;47.26416;-101.77777;Central - ND (Mercer)|US;47.11638;-101.29916;' +
  'Central - ND (Oliver)|US;46.845;-101.41083;Central - ND (Morton rural)|GL;64.18333;-51.73333;most of Greenland' +
  '|MX;29.56666;-104.41666;Chihuahua (US border - east)|PA;8.96666;-79.53333;||SR;5.83333;-55.16666;|US;33.44833;' +
  '-112.07333;MST - AZ (except Navajo)|HT;18.53333;-72.33333;|TT;10.65;-61.51666;||BR;-8.76666;-63.9;Rondonia|PR;' +
  '18.46833;-66.10611;|CL;-53.15;-70.91666;Magallanes Region||CA;62.81666;-92.08305;Central - NU (central)|BR;-8.' +
  '05;-34.9;Pernambuco|CA;50.4;-104.65;CST - SK (most areas)|CA;74.69555;-94.82916;Central - NU (Resolute)|BR;-9.' +
  '96666;-67.8;Acre|||BR;-2.43333;-54.86666;Para (west)|CL;-33.45;-70.66666;most of Chile|DO;18.46666;-69.9;|BR;-' +
  '23.53333;-46.61666;Brazil (southeast: GO, DF, MG, ES, RJ, SP, PR, SC, RS)|GL;70.48333;-21.96666;Scoresbysund/I' +
  'ttoqqortoormiit||US;57.17638;-135.30194;Alaska - Sitka area|BL;17.88333;-62.85;|CA;47.56666;-52.71666;Newfound' +
  'land, Labrador (SE)|KN;17.3;-62.71666;|LC;14.01666;-61;|VI;18.35;-64.93333;|VC;13.15;-61.23333;|CA;50.28333;-1' +
  '07.83333;CST - SK (midwest)|HN;14.1;-87.21666;|GL;76.56666;-68.78333;Thule/Pituffik||MX;32.53333;-117.01666;Ba' +
  'ja California|CA;43.65;-79.38333;Eastern - ON & QC (most areas)|VG;18.45;-64.61666;|CA;49.26666;-123.11666;Pac' +
  'ific - BC (most areas)||CA;60.71666;-135.05;MST - Yukon (east)|CA;49.88333;-97.15;Central - ON (west), Manitob' +
  'a|US;59.54694;-139.72722;Alaska - Yakutat||AQ;-66.28333;110.51666;Casey|AQ;-68.58333;77.96666;Davis|AQ;-66.666' +
  "66;140.01666;Dumont-d'Urville|AU;-54.5;158.94999;Macquarie Island|AQ;-67.59999;62.88333;Mawson|AQ;-77.83333;16" +
  '6.6;New Zealand time - McMurdo, South Pole|AQ;-64.8;-64.09999;Palmer|AQ;-67.56666;-68.13333;Rothera||AQ;-69.00' +
  '611;39.59;Syowa|AQ;-72.01138;2.53499;Troll|AQ;-78.4;106.9;Vostok|SJ;78;16;|YE;12.75;45.2;|KZ;43.25;76.95;most ' +
  'of Kazakhstan|JO;31.95;35.93333;|RU;64.75;177.48333;MSK+09 - Bering Sea|KZ;44.51666;50.26666;Mangghystau/Manki' +
  "stau|KZ;50.28333;57.16666;Aqtobe/Aktobe|TM;37.95;58.38333;||KZ;47.11666;51.93333;Atyrau/Atirau/Gur'yev|IQ;33.3" +
  '5;44.41666;|BH;26.38333;50.58333;|AZ;40.38333;49.85;|TH;13.75;100.51666;|RU;53.36666;83.75;MSK+04 - Altai|LB;3' +
  '3.88333;35.5;|KG;42.9;74.59999;|BN;4.93333;114.91666;||RU;52.05;113.46666;MSK+06 - Zabaykalsky||||LK;6.93333;7' +
  '9.84999;||SY;33.5;36.29999;|BD;23.71666;90.41666;|TL;-8.55;125.58333;|AE;25.3;55.3;|TJ;38.58333;68.8;|CY;35.11' +
  '666;33.95;Northern Cyprus|PS;31.5;34.46666;Gaza Strip||PS;31.53333;35.095;West Bank|VN;10.75;106.66666;|HK;22.' +
  '28333;114.15;|MN;48.01666;91.65;Bayan-Olgii, Hovd, Uvs|RU;52.26666;104.33333;MSK+05 - Irkutsk, Buryatia||ID;-6' +
  '.16666;106.8;Java, Sumatra|ID;-2.53333;140.69999;New Guinea (West Papua / Irian Jaya), Malukus/Moluccas|IL;31.' +
  '78055;35.22388;|AF;34.51666;69.2;|RU;53.01666;158.65;MSK+09 - Kamchatka|PK;24.86666;67.05;||NP;27.71666;85.316' +
  '66;||RU;62.65638;135.55388;MSK+06 - Tomponsky, Ust-Maysky|IN;22.53333;88.36666;|RU;56.01666;92.83333;MSK+04 - ' +
  'Krasnoyarsk area|MY;3.16666;101.7;Malaysia (peninsula)|MY;1.55;110.33333;Sabah, Sarawak|KW;29.33333;47.98333;|' +
  '|MO;22.19722;113.54166;|RU;59.56666;150.8;MSK+08 - Magadan|ID;-5.11666;119.4;Borneo (east, south), Sulawesi/Ce' +
  'lebes, Bali, Nusa Tengarra, Timor (west)|PH;14.58666;120.96777;|OM;23.6;58.58333;|CY;35.16666;33.36666;most of' +
  ' Cyprus|RU;53.75;87.11666;MSK+04 - Kemerovo|RU;55.03333;82.91666;MSK+04 - Novosibirsk|RU;55;73.4;MSK+03 - Omsk' +
  '|KZ;51.21666;51.35;West Kazakhstan|KH;11.55;104.91666;|ID;-0.03333;109.33333;Borneo (west, central)|KP;39.0166' +
  '6;125.75;|QA;25.28333;51.53333;|KZ;53.2;63.61666;Qostanay/Kostanay/Kustanay|KZ;44.8;65.46666;Qyzylorda/Kyzylor' +
  'da/Kzyl-Orda||SA;24.63333;46.71666;||RU;46.96666;142.69999;MSK+08 - Sakhalin Island|UZ;39.66666;66.8;Uzbekista' +
  'n (west)|KR;37.54999;126.96666;|CN;31.23333;121.46666;Beijing Time|SG;1.28333;103.85;|RU;67.46666;153.71666;MS' +
  'K+08 - Sakha (E), N Kuril Is|TW;25.05;121.5;|UZ;41.33333;69.3;Uzbekistan (east)|GE;41.71666;44.81666;|IR;35.66' +
  '666;51.43333;|||BT;27.46666;89.65;|JP;35.65444;139.74472;|RU;56.5;84.96666;MSK+04 - Tomsk||MN;47.91666;106.883' +
  '33;most of Mongolia||CN;43.8;87.58333;Xinjiang Time|RU;64.56027;143.22666;MSK+07 - Oymyakonsky|LA;17.96666;102' +
  '.6;|RU;43.16666;131.93333;MSK+07 - Amur River|RU;62;129.66666;MSK+06 - Lena River|MM;16.78333;96.16666;|RU;56.' +
  '85;60.6;MSK+02 - Urals|AM;40.18333;44.5;|PT;37.73333;-25.66666;Azores|BM;32.28333;-64.76666;|ES;28.1;-15.4;Can' +
  'ary Islands|CV;14.91666;-23.51666;||FO;62.01666;-6.76666;||PT;32.63333;-16.89999;Madeira Islands|IS;64.15;-21.' +
  '85;|GS;-54.26666;-36.53333;|SH;-15.91666;-5.7;|FK;-51.7;-57.85;||AU;-34.91666;138.58333;South Australia|AU;-27' +
  '.46666;153.03333;Queensland (most areas)|AU;-31.95;141.44999;New South Wales (Yancowinna)|||AU;-12.46666;130.8' +
  '3333;Northern Territory|AU;-31.71666;128.86666;Western Australia (Eucla)|AU;-42.88333;147.31666;Tasmania||AU;-' +
  '20.26666;149;Queensland (Whitsunday Islands)|AU;-31.55;159.08333;Lord Howe Island|AU;-37.81666;144.96666;Victo' +
  'ria|||AU;-31.95;115.85;Western Australia (most areas)|||AU;-33.86666;151.21666;New South Wales (most areas)|||' +
  '|||||||||||||||||||||||||||||||||||||||||||||||||||||||||||NL;52.36666;4.9;|AD;42.5;1.51666;|RU;46.35;48.05;MS' +
  'K+01 - Astrakhan|GR;37.96666;23.71666;||RS;44.83333;20.5;|DE;52.5;13.36666;most of Germany|SK;48.15;17.11666;|' +
  'BE;50.83333;4.33333;|RO;44.43333;26.1;|HU;47.5;19.08333;|DE;47.7;8.68333;Busingen|MD;47;28.83333;|DK;55.66666;' +
  '12.58333;|IE;53.33333;-6.25;|GI;36.13333;-5.35;|GG;49.45472;-2.53611;|FI;60.16666;24.96666;|IM;54.15;-4.46666;' +
  '|TR;41.01666;28.96666;|JE;49.18361;-2.10666;|RU;54.71666;20.5;MSK-01 - Kaliningrad||RU;58.6;49.65;MSK+00 - Kir' +
  'ov|UA;50.43333;30.51666;most of Ukraine|PT;38.71666;-9.13333;Portugal (mainland)|SI;46.05;14.51666;|GB;51.5083' +
  '3;-0.12527;|LU;49.6;6.15;|ES;40.4;-3.68333;Spain (mainland)|MT;35.9;14.51666;|AX;60.1;19.95;|BY;53.9;27.56666;' +
  '|MC;43.7;7.38333;|RU;55.75583;37.61777;MSK+00 - Moscow area||NO;59.91666;10.75;|FR;48.86666;2.33333;|ME;42.433' +
  '33;19.26666;|CZ;50.08333;14.43333;|LV;56.95;24.1;|IT;41.9;12.48333;|RU;53.2;50.15;MSK+01 - Samara, Udmurtia|SM' +
  ';43.91666;12.46666;|BA;43.86666;18.41666;|RU;51.56666;46.03333;MSK+01 - Saratov|UA;44.95;34.1;Crimea|MK;41.983' +
  '33;21.43333;|BG;42.68333;23.31666;|SE;59.33333;18.05;|EE;59.41666;24.75;|AL;41.33333;19.83333;||RU;54.33333;48' +
  '.4;MSK+01 - Ulyanovsk||LI;47.15;9.51666;|VA;41.90222;12.45305;|AT;48.21666;16.33333;|LT;54.68333;25.31666;|RU;' +
  '48.73333;44.41666;MSK+00 - Volgograd|PL;52.25;21;|HR;45.8;15.96666;||CH;47.38333;8.53333;||||||||||||MG;-18.91' +
  '666;47.51666;|IO;-7.33333;72.41666;|CX;-10.41666;105.71666;|CC;-12.16666;96.91666;|KM;-11.68333;43.26666;|TF;-' +
  '49.35277;70.2175;|SC;-4.66666;55.46666;|MV;4.16666;73.5;|MU;-20.16666;57.5;|YT;-12.78333;45.23333;|RE;-20.8666' +
  '6;55.46666;||||||||||||||||WS;-13.83333;-171.73333;|NZ;-36.86666;174.76666;most of New Zealand|PG;-6.21666;155' +
  '.56666;Bougainville|NZ;-43.95;-176.55;Chatham Islands|FM;7.41666;151.78333;Chuuk/Truk, Yap|CL;-27.15;-109.4333' +
  '3;Easter Island|VU;-17.66666;168.41666;||TK;-9.36666;-171.23333;|FJ;-18.13333;178.41666;|TV;-8.51666;179.21666' +
  ';|EC;-0.9;-89.6;Galapagos Islands|PF;-23.13333;-134.94999;Gambier Islands|SB;-9.53333;160.19999;|GU;13.46666;1' +
  '44.75;|US;21.30694;-157.85833;Hawaii||KI;-2.78333;-171.71666;Phoenix Islands|KI;1.86666;-157.33333;Line Island' +
  's|FM;5.31666;162.98333;Kosrae|MH;9.08333;167.33333;Kwajalein|MH;7.15;171.2;most of Marshall Islands|PF;-9;-139' +
  '.5;Marquesas Islands|UM;28.21666;-177.36666;Midway Islands|NR;-0.51666;166.91666;|NU;-19.01666;-169.91666;|NF;' +
  '-29.05;167.96666;|NC;-22.26666;166.44999;|AS;-14.26666;-170.7;|PW;7.33333;134.48333;|PN;-25.06666;-130.08333;|' +
  'FM;6.96666;158.21666;Pohnpei/Ponape||PG;-9.5;147.16666;most of Papua New Guinea|CK;-21.23333;-159.76666;|MP;15' +
  '.2;145.75;||PF;-17.53333;-149.56666;Society Islands|KI;1.41666;173;Gilbert Islands|TO;-21.13333;-175.2;||UM;19' +
  '.28333;166.61666;Wake Island|WF;-13.3;-176.16666;||||||||||||||||||||||||??;0;0;?|||';

/** For each abbreviation, `offset,daylight saving,regions` joined by `;`. A region is its row in base 36. */
export const USES =
  '37800,1,9o9q9ta0a4a9|34200,0,9o9q9ta0a4a9|-7200,1,3a50|-10800,1,3h2629383a4b4k505w9cae|39600,1,9z6a9n9p9r9s9v9' +
  'xa1a3a5a6a7|36000,0,9z6a9n9p9r9s9v9w9x9ya1a3a5a6a7|-32400,1,1j|-36000,0,1j1i23|-28800,1,1j3x4h4s5n65|-32400,0,' +
  '1j3x4h4s5n65|-13840,0,21;1172,0,bv;5692,0,by|-10800,1,3h29384k5057ae;-32400,1,1j|-14400,0,1k1l2026292u30383a3b' +
  '3c3d3h41464a4b4j4k4o5054575j5o5q5r5s5t5w60629cae;-36000,0,1j|32400,1,a2a8|28800,0,a2a8|-10800,1,3h29384k5057ae' +
  ';-32400,1,1j|7200,1,cmbzcacbcdcfdo|-36000,1,1i234s|-14309,0,26;6264,0,db;-17776,0,2b;10656,0,6t;24124,0,6w8c95' +
  ';25632,0,7m;6264,0,c4c7|3600,1,cm;3600,0,cm;-12756,1,42;-39600,0,1i234s;3600,0,bzcbcdcfdo;3600,1,bzc9cacbcdcfd' +
  'o|34200,0,9o;10800,1,0q0s|7200,0,0s0a0c0n0o0q0t0z10121h|-14400,1,5a5d|-18000,1,2l;32400,1,8o;-14400,1,3i;-1800' +
  '0,1,2225282e2g2m2o2q33363e3k3l3m3n3o3p3q3r3s3u3y3z4045484c4f4g4i4l4u4v4w4y50595a5d5v64afei;32400,1,74757f81828' +
  'rfyg0|10800,1,c1|7200,1,c1;10800,1,cg;7200,1,030f1f1g6j9hbvbwbyc0c2c3c5c6c7c8cacgchckclcncocpcrcscvcwcxcyczd0d' +
  '2d3d5d6d7d8d9dadbdddedfdgdhdjdkdldm|3600,0,c1;7200,0,cg;3600,0,030f1f1g6j9hbvbwbyc0c2c3c5c6c7c8cacgchckclcncoc' +
  'pcrcscvcwcxcyczd0d2d3d5d6d7d8d9dadbdddedfdgdhdjdkdldm|-15408,0,1n1o1p1q1r1s1t1u1v1w1x1y1z2d2i2p3w4e5f;-16060,0' +
  ',2h;-16356,0,42;-19176,0,2k4z;6900,0,c7db|-18000,1,2l222o363k3l3m3n3o3p3q3r3s3y3z40454f5964af|-21600,0,2l;-180' +
  '00,0,3i;-21600,0,2225282e2g2m2o2q2z33363e3j3k3l3m3n3o3p3q3r3s3u3y3z4045484c4d4f4g4i4l4u4v4w4y50595a5c5d5u5v5x6' +
  '4afakehei;28800,0,74757f81828o8rfyg0|-18000,1,2l222o363k3l3m3n3o3p3q3r3s3y3z40454f4i5964afei|36000,0,f2fn|-152' +
  '1,0,c9|10800,0,020s04050i0j0q0r1517dye2e7|-10800,1,3u|-14400,1,4q2g2z363b3k3m3n3o3p3q3r3s3u3v3y3z454n4p4r50535' +
  'j5x5zag|10800,1,cc0d6m6y787d7e7g7l87byc4c7cecgchcqcrctcuczd5d7d9dbdddhdjdl|7200,0,cc0d1f6m6y787d7e7g7l87byc4c7' +
  'cecgchcqcrctcuczd5d7d9dbdddhdjdl|-26248,0,aoet|-14400,1,4q2z3u4n4r5x5zag|-18000,0,4q222e2g2k2l2o2z363b3k3l3m3n' +
  '3o3p3q3r3s3u3v3y3z4045484f4g4k4n4p4r4z50535a5d5j5x5zag|-14400,1,4q2z3u4n4r5x5zag|-14660,0,4b|-4056,0,9i|39600,' +
  '1,f2fn|0,0,00010608090g0h0m0x161a1b1d1e2v9j9lawbqbzc9cacbcdcfcmdo;0,1,c2c9cy|36000,0,f2fn|-34200,1,f3;-32400,1' +
  ',1i23;-34200,1,f4|32400,1,7i|28800,0,7i;30600,0,7i|-19776,0,3i;-6872,0,9b;21200,0,7779;5989,0,cccq|-34200,1,f3' +
  'f4|-36000,0,f3;-37800,0,f3;-36000,0,1i23f4;-37800,0,f4|-34200,1,f3f4|14400,1,7o8v|10800,1,7o7e7g8v|25025,0,7k;' +
  '7016,0,7lce|7200,0,7o;19800,0,717w;2079,1,c9;3600,0,c9;3600,1,c9;7200,0,7e7g8v|36000,1,8y|8440,0,7o8v|32400,0,' +
  '8y7i858e8n8rg0g1|36000,1,8n;34200,1,8ng1;36000,1,g1|5736,0,dh;-18430,0,3b3v;7324,0,ch|30600,0,8n;32400,0,8e8n;' +
  '30600,0,8eg1;32400,0,g1|9394,1,cz|-18000,1,2e66|16279,1,ct|-21600,1,2y252c2e2m313j3t4d4u4v4w4y525c5m5u66ahakeh' +
  '|7200,1,ef|3600,0,ef|9017,0,ct;9079,0,ct;-13491,0,4m;-20712,0,48;-2588,0,16;-2670,0,16;17640,0,e5;19172,0,76;1' +
  '9270,0,717w;28656,0,8490;6600,0,cr|-21600,1,2y2c2e314u4v4w5c5m5u66ahak|14400,1,ctc7cgchcrczd5d9dbdddhdl|10800,' +
  '0,ct;14400,0,ct;10800,0,c7cgchcrczd5d9dbdddhdl;14400,0,d5|-25200,0,2y252c2e2m2s2x3134353j3t4d4i4u4v4w4y525c5g5' +
  'm5u5y66ahakegehei;12679,1,ct|-21600,1,2y2c2e314u4v4w525c5m5u66ahak|-5400,1,5pai|-9052,1,5p;-9000,1,5p3aai;-905' +
  '2,1,3aai|-9000,1,5p;-36000,1,1i234s;-9000,1,3aai|-12600,0,5p;-12652,0,5p;4772,1,bv;-12600,0,3aai;-12652,0,3aai' +
  ';-39600,0,1i234s|-9000,1,5p;-36000,1,1i234s;-9000,1,3aai|46800,1,ep6c6fem|41400,0,ep6c6fem|43200,0,ep;43200,1,' +
  'ep;45000,1,ep;43200,0,6c6fem;43200,1,6c6fem;45000,1,6c6fem|-21600,1,3t|-25200,1,442c2w2x34353x4h5g5n5y6163ajal' +
  'eg;32400,1,85|21600,1,7r|18000,0,7r|25590,0,7h8k|-13236,0,51;-13252,0,51;13505,0,99;26240,0,8d;561,0,031gcscw|' +
  '-17340,0,53|-25200,1,442x34353x4h5g5n5y61ajeg|-28800,0,44252c2s2w2x34353j3t3x4d4h5g5n5y6163ajalegeh;28800,0,85' +
  '|-25200,1,442x34353x4h5g5n5y61ajeg|-18840,0,3f|5794,0,cz;23087,0,8i98|7200,0,0p;10800,1,0p;5400,0,0p;10800,1,1' +
  '3141h;5400,0,1314;7200,0,13141h|-16800,0,5j|-20173,0,2q|-13884,0,9m;-16966,0,585ian;24925,0,7y8p;8160,0,d5|-39' +
  '600,0,fofbfg|10751,0,8t|12344,0,8u;5940,0,d9|0,0,br|0,0,bsbtbugigi|7200,1,1h18|3600,0,0b070k0u0v0w0y1118191c1d' +
  ';3600,1,1h|7200,1,ckcocscw|3600,1,cw;7200,1,cn;3600,1,030f9d9f9g9ic3ckcncocs|0,0,cw;3600,0,cn;0,0,030f9b9d9f9g' +
  '9ibwc3ckcncocs|25200,0,7m8d|28800,0,848d90|32400,0,7n|5040,0,dhdj|-25200,1,2w63al|-28800,1,2w3x6365al|-28800,1' +
  ',2w6365al|-32400,0,1j2w3x4s5n6365al|-28800,1,2w6365al|3600,0,--|7200,0,--|10800,0,--|14400,0,--|18000,0,--|216' +
  '00,0,--|25200,0,--|28800,0,--|32400,0,--|36000,0,--|39600,0,--|43200,0,--|-3600,0,--|-7200,0,--|-10800,0,--|-1' +
  '4400,0,--|-18000,0,--|-21600,0,--|-25200,0,--|-28800,0,--|-32400,0,--|-36000,0,--|-39600,0,--|-43200,0,--|0,0,' +
  '--';
