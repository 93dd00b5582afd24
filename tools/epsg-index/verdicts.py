# Reads cases as JSON, and prints where PROJ puts each one's place. It needs pyproj, and PROJ's grids.
import json
import re
import sys

import pyproj


def verdict(text, place):
    # Without the grid that a text names, PROJ takes another shift for the same datum.
    text = re.sub(r',EXTENSION\["PROJ4_GRIDS","[^"]*"\]', '', text)
    for is_unshifted in (False, True):
        try:
            transformer = pyproj.Transformer.from_crs('EPSG:4326', text, always_xy=True, allow_ballpark=is_unshifted)
            x, y = transformer.transform(*place, errcheck=True)
            return '%.12g,%.12g,%s' % (x, y, '' if is_unshifted else '%g' % max(transformer.accuracy, 0))
        except pyproj.exceptions.ProjError:
            pass
    return ',,'


print('# What PROJ %s says where prjkit/proj4 and proj4 differ on epsg-index. Made by record.js.' % pyproj.proj_version_str)
print('# case,x,y,accuracy in metres. With no accuracy PROJ has no datum shift, and with no numbers it refuses the text.')
for case in json.load(sys.stdin):
    print('%s,%s' % (case['id'], verdict(case['text'], case['place'])))
