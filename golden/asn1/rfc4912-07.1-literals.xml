<!-- RXER that is not canonical, and each way that a simple value is written -->
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Literals">
 <namedType name="Days"><type><namedBitList><namedBit name="sun" bit="0"/><namedBit name="Mon" bit="1"/><namedBit name="wed" bit="3"/></namedBitList></type></namedType>
 <namedValue name="byName" type="Days" literalValue=" wed Mon "/>
 <namedValue name="short" type="Days" literalValue="1"/>
 <namedValue name="unnamed" type="Days" literalValue="011"/>
 <namedValue name="none" type="Days" literalValue=""/>
 <namedValue name="hex" type="asnx:BIT-STRING"><literalValue asnx:format="hex" xmlns:asnx="urn:ietf:params:xml:ns:asnx">a5</literalValue></namedValue>
 <namedValue name="octets" type="asnx:OCTET-STRING" literalValue=" c0fe "/>
 <namedValue name="digit" type="asnx:BOOLEAN" literalValue="1"/>
 <namedValue name="signed" type="asnx:INTEGER" literalValue="+0012"/>
 <namedValue name="whole" type="asnx:REAL" literalValue="4.0"/>
 <namedValue name="scaled" type="asnx:REAL" literalValue="0.25e2"/>
 <namedValue name="below" type="asnx:REAL" literalValue="-INF"/>
 <namedValue name="void" type="asnx:NULL"><literalValue/></namedValue>
 <namedValue name="arcs" type="asnx:RELATIVE-OID" literalValue="8.1"/>
 <namedValue name="utc" type="asnx:UTCTime" literalValue="31-04-05T06:07:08Z"/>
 <namedValue name="empty" type="asnx:UTF8String" literalValue=""/>
 <namedValue name="quoted" type="asnx:UTF8String"><literalValue><![CDATA["<é>"]]></literalValue></namedValue>
 <namedValue name="tuple" type="asnx:IA5String" literalValue="&#x9;"/>
 <namedValue name="tuples" type="asnx:IA5String" literalValue="a&#xA;&#x7F;b"/>
 <namedValue name="quadruples" type="asnx:UniversalString" literalValue="a&#xA;&#xF0102;"/>
 <namedValue name="narrowApostrophe" type="asnx:IA5String" literalValue="'"/>
 <namedValue name="bmpApostrophe" type="asnx:BMPString" literalValue="'"/>
 <namedValue name="utf8Apostrophe" type="asnx:UTF8String" literalValue="'"/>
 <namedValue name="universalApostrophe" type="asnx:UniversalString" literalValue="'"/>
</asnx:module>
