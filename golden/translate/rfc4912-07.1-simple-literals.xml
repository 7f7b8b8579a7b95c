<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Pantry">

  <namedType name="Jars">
    <type>
      <namedBitList>
        <namedBit name="Jam" bit="0"/>
        <namedBit name="Honey" bit="3"/>
      </namedBitList>
    </type>
  </namedType>

  <namedType name="Ripeness">
    <type>
      <enumerated>
        <enumeration name="hard"/>
        <enumeration name="Ready" identifier="soft"/>
      </enumerated>
    </type>
  </namedType>

  <namedValue name="root" type="asnx:OBJECT-IDENTIFIER" literalValue="2.999"/>

  <namedValue name="arc" type="asnx:INTEGER" literalValue="6"/>

  <namedValue name="branch" type="asnx:RELATIVE-OID" literalValue="4.6"/>

  <namedValue name="leaf" type="asnx:OBJECT-IDENTIFIER" literalValue="2.999.4.6.1"/>

  <namedValue name="yes" type="asnx:BOOLEAN" literalValue="true"/>

  <namedValue name="no" type="asnx:BOOLEAN" literalValue="false"/>

  <namedValue name="void" type="asnx:NULL" literalValue=""/>

  <namedValue name="debt" type="asnx:INTEGER" literalValue="-36893488147419103232"/>

  <namedValue name="zero" type="asnx:REAL" literalValue="0"/>

  <namedValue name="decimal" type="asnx:REAL" literalValue="-2.5E-2"/>

  <namedValue name="parts" type="asnx:REAL" literalValue="1.5E3"/>

  <namedValue name="endless" type="asnx:REAL" literalValue="INF"/>

  <namedValue name="unknown" type="asnx:REAL" literalValue="NaN"/>

  <namedValue name="binary" type="asnx:BIT-STRING" literalValue="0110"/>

  <namedValue name="hexadecimal" type="asnx:BIT-STRING" literalValue="1010"/>

  <namedValue name="long" type="asnx:BIT-STRING" literalValue="0000000100100011010001010110011110001001101010111100110111101111"/>

  <namedType name="OnlyLong">
    <type>
      <constrained type="asnx:BIT-STRING">
        <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx" asnx:format="hex">0123456789ABCDEF</literalValue>
      </constrained>
    </type>
  </namedType>

  <namedValue name="jars" type="Jars" literalValue="0001"/>

  <namedValue name="noJars" type="Jars" literalValue=""/>

  <namedValue name="octets" type="asnx:OCTET-STRING" literalValue="C0FFEE"/>

  <namedValue name="padded" type="asnx:OCTET-STRING" literalValue="80"/>

  <namedValue name="ripeness" type="Ripeness" literalValue="Ready"/>

  <namedValue name="marks" type="asnx:UTF8String" literalValue=" &quot;salt&quot; &amp; &lt;pepper> "/>

  <namedValue name="empty" type="asnx:IA5String" literalValue=""/>

  <namedValue name="spaced" type="asnx:IA5String" literalValue="a&#x9;b&#xA;"/>

  <namedValue name="bought" type="asnx:GeneralizedTime" literalValue="2031-04-05T06:07:08.5Z"/>

  <namedValue name="opened" type="asnx:UTCTime" literalValue="31-04-05T06:07:00Z"/>

</asnx:module>
