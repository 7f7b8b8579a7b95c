<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Cellar">

  <namedType name="Colour">
    <type>
      <enumerated>
        <enumeration name="RED" identifier="red"/>
        <enumeration name="WHITE" identifier="white"/>
      </enumerated>
    </type>
  </namedType>

  <namedType name="Faults">
    <type>
      <namedBitList>
        <namedBit name="corked" bit="0"/>
        <namedBit name="cloudy" bit="2"/>
      </namedBitList>
    </type>
  </namedType>

  <namedType name="Bottle">
    <type>
      <sequence>
        <attribute name="year" type="asnx:INTEGER"/>
        <element name="Label" identifier="name" type="asnx:UTF8String"/>
        <element name="colour" type="Colour"/>
        <optional>
          <element name="sealed" type="asnx:BOOLEAN"/>
        </optional>
        <element name="origin">
          <type>
            <choice>
              <element name="estate" type="asnx:NULL"/>
              <element name="blend">
                <type>
                  <sequenceOf>
                    <element name="item" identifier="" type="asnx:INTEGER"/>
                  </sequenceOf>
                </type>
              </element>
            </choice>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Answers">
    <type>
      <sequenceOf>
        <element name="item" identifier="" type="asnx:BOOLEAN"/>
      </sequenceOf>
    </type>
  </namedType>

  <namedType name="Shelf">
    <type>
      <setOf>
        <element name="slot" type="asnx:INTEGER"/>
      </setOf>
    </type>
  </namedType>

  <namedType name="Level">
    <type>
      <namedNumberList>
        <namedNumber name="empty" number="0"/>
        <namedNumber name="full" number="75"/>
      </namedNumberList>
    </type>
  </namedType>

  <namedValue name="count" type="asnx:INTEGER" literalValue="-3"/>

  <namedValue name="open" type="asnx:BOOLEAN" literalValue="false"/>

  <namedValue name="nothing" type="asnx:NULL" literalValue=""/>

  <namedValue name="strength" type="asnx:REAL" literalValue="1.25E1"/>

  <namedValue name="endless" type="asnx:REAL" literalValue="-INF"/>

  <namedValue name="code" type="asnx:OCTET-STRING" literalValue="0AFF"/>

  <namedValue name="mask" type="asnx:BIT-STRING" literalValue="101"/>

  <namedValue name="maker" type="asnx:OBJECT-IDENTIFIER" literalValue="2.999.7"/>

  <namedValue name="motto" type="asnx:UTF8String" literalValue=" oak &amp; &lt;steel> é"/>

  <namedValue name="level" type="Level" literalValue="75"/>

  <namedValue name="faults" type="Faults" literalValue="001"/>

  <namedValue name="answers" type="Answers">
    <literalValue>
      <item>true</item>
      <item>false</item>
    </literalValue>
  </namedValue>

  <namedValue name="shelf" type="Shelf">
    <literalValue>
      <slot>9</slot>
      <slot>2</slot>
    </literalValue>
  </namedValue>

  <namedValue name="bottle" type="Bottle">
    <literalValue year="2019">
      <Label>Hillside</Label>
      <colour>WHITE</colour>
      <origin>
        <blend>
          <item>60</item>
          <item>40</item>
        </blend>
      </origin>
    </literalValue>
  </namedValue>

</asnx:module>
