// Written by scripts/time-zone-tables.php from the IANA time zone database. Rows are joined by `|`.

/** `name,offset,daylight saving,preferred region` */
export const ABBREVIATIONS =
  'acdt,37800,1,Australia/Adelaide|acst,34200,0,Australia/Adelaide|addt,-7200,1,America/Goose_Bay|adt,-10800,1,Am' +
  'erica/Halifax|aedt,39600,1,Australia/Melbourne|aest,36000,0,Australia/Melbourne|ahdt,-32400,1,America/Anchorag' +
  'e|ahst,-36000,0,America/Anchorage|akdt,-28800,1,America/Anchorage|akst,-32400,0,America/Anchorage|amt,-13840,0' +
  ',America/Asuncion|apt,-10800,1,America/Halifax|ast,-14400,0,America/Anguilla|awdt,32400,1,Australia/Perth|awst' +
  ',28800,0,Australia/Perth|awt,-10800,1,America/Halifax|bdst,7200,1,Europe/London|bdt,-36000,1,America/Adak|bmt,' +
  '-14309,0,America/Barbados|bst,3600,1,Europe/London|cast,34200,0,Australia/Adelaide|cat,7200,0,Africa/Khartoum|' +
  'cddt,-14400,1,America/Rankin_Inlet|cdt,-18000,1,America/Chicago|cemt,10800,1,Europe/Berlin|cest,7200,1,Europe/' +
  'Berlin|cet,3600,0,Europe/Berlin|cmt,-15408,0,America/Argentina/Buenos_Aires|cpt,-18000,1,America/Chicago|cst,-' +
  '21600,0,America/Chicago|cwt,-18000,1,America/Chicago|chst,36000,0,Pacific/Guam|dmt,-1521,0,Europe/Dublin|eat,1' +
  '0800,0,Africa/Addis_Ababa|eddt,-10800,1,America/Iqaluit|edt,-14400,1,America/New_York|eest,10800,1,Europe/Hels' +
  'inki|eet,7200,0,Europe/Helsinki|emt,-26248,0,Chile/EasterIsland|ept,-14400,1,America/New_York|est,-18000,0,Ame' +
  'rica/New_York|ewt,-14400,1,America/New_York|ffmt,-14660,0,America/Martinique|fmt,-4056,0,Atlantic/Madeira|gdt,' +
  '39600,1,Pacific/Guam|gmt,0,0,Africa/Abidjan|gst,36000,0,Pacific/Guam|hdt,-34200,1,Pacific/Honolulu|hkst,32400,' +
  '1,Asia/Hong_Kong|hkt,28800,0,Asia/Hong_Kong|hmt,-19776,0,America/Havana|hpt,-34200,1,Pacific/Honolulu|hst,-360' +
  '00,0,Pacific/Honolulu|hwt,-34200,1,Pacific/Honolulu|iddt,14400,1,Asia/Jerusalem|idt,10800,1,Asia/Jerusalem|imt' +
  ',25025,0,Asia/Irkutsk|ist,7200,0,Asia/Jerusalem|jdt,36000,1,Asia/Tokyo|jmt,8440,0,Asia/Jerusalem|jst,32400,0,A' +
  'sia/Tokyo|kdt,36000,1,Asia/Seoul|kmt,5736,0,Europe/Vilnius|kst,30600,0,Asia/Seoul|lst,9394,1,Europe/Riga|mddt,' +
  '-18000,1,America/Cambridge_Bay|mdst,16279,1,Europe/Moscow|mdt,-21600,1,America/Denver|mest,7200,1,MET|met,3600' +
  ',0,MET|mmt,9017,0,Europe/Moscow|mpt,-21600,1,America/Denver|msd,14400,1,Europe/Moscow|msk,10800,0,Europe/Mosco' +
  'w|mst,-25200,0,America/Denver|mwt,-21600,1,America/Denver|nddt,-5400,1,America/St_Johns|ndt,-9052,1,America/St' +
  '_Johns|npt,-9000,1,America/St_Johns|nst,-12600,0,America/St_Johns|nwt,-9000,1,America/St_Johns|nzdt,46800,1,Pa' +
  'cific/Auckland|nzmt,41400,0,Pacific/Auckland|nzst,43200,0,Pacific/Auckland|pddt,-21600,1,America/Inuvik|pdt,-2' +
  '5200,1,America/Los_Angeles|pkst,21600,1,Asia/Karachi|pkt,18000,0,Asia/Karachi|plmt,25590,0,Asia/Ho_Chi_Minh|pm' +
  't,-13236,0,America/Paramaribo|ppmt,-17340,0,America/Port-au-Prince|ppt,-25200,1,America/Los_Angeles|pst,-28800' +
  ',0,America/Los_Angeles|pwt,-25200,1,America/Los_Angeles|qmt,-18840,0,America/Guayaquil|rmt,5794,0,Europe/Riga|' +
  'sast,7200,0,Africa/Johannesburg|sdmt,-16800,0,America/Santo_Domingo|sjmt,-20173,0,America/Costa_Rica|smt,-1388' +
  '4,0,Atlantic/Stanley|sst,-39600,0,Pacific/Samoa|tbmt,10751,0,Asia/Tbilisi|tmt,12344,0,Asia/Tehran|uct,0,0,Etc/' +
  'UCT|utc,0,0,Etc/Universal|wast,7200,1,Africa/Windhoek|wat,3600,0,Africa/Brazzaville|wemt,7200,1,Europe/Lisbon|' +
  'west,3600,1,Europe/Paris|wet,0,0,Europe/Paris|wib,25200,0,Asia/Jakarta|wita,28800,0,Asia/Makassar|wit,32400,0,' +
  'Asia/Jayapura|wmt,5040,0,Europe/Vilnius|yddt,-25200,1,America/Dawson|ydt,-28800,1,America/Dawson|ypt,-28800,1,' +
  'America/Dawson|yst,-32400,0,America/Anchorage|ywt,-28800,1,America/Dawson|a,3600,0,|b,7200,0,|c,10800,0,|d,144' +
  '00,0,|e,18000,0,|f,21600,0,|g,25200,0,|h,28800,0,|i,32400,0,|k,36000,0,|l,39600,0,|m,43200,0,|n,-3600,0,|o,-72' +
  '00,0,|p,-10800,0,|q,-14400,0,|r,-18000,0,|s,-21600,0,|t,-25200,0,|u,-28800,0,|v,-32400,0,|w,-36000,0,|x,-39600' +
  ',0,|y,-43200,0,|z,0,0,';
