<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Paint">

  <namedType name="Plain">
    <type>
      <enumerated>
        <enumeration name="red"/>
        <enumeration name="green"/>
      </enumerated>
    </type>
  </namedType>

  <namedType name="Loud">
    <type>
      <enumerated>
        <enumeration name="RED" identifier="red"/>
        <enumeration name="GREEN" identifier="green"/>
      </enumerated>
    </type>
  </namedType>

  <namedType name="Pair">
    <type>
      <sequence>
        <element name="left" type="Plain"/>
        <element name="right">
          <type>
            <sequenceOf>
              <element name="n" type="asnx:INTEGER"/>
            </sequenceOf>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Shaped">
    <type>
      <sequence>
        <attribute name="left" type="Loud"/>
        <element name="Right">
          <type>
            <list>
              <item name="n" type="asnx:INTEGER"/>
            </list>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Bought">
    <type>
      <sequence>
        <optional>
          <element name="colour" type="Loud"/>
          <default literalValue="GREEN"/>
        </optional>
        <optional>
          <element name="pair" type="Shaped"/>
          <default>
            <literalValue left="GREEN">
              <Right>1 2</Right>
            </literalValue>
          </default>
        </optional>
        <optional>
          <element name="bits">
            <type>
              <namedBitList>
                <namedBit name="wet" bit="0"/>
              </namedBitList>
            </type>
          </element>
          <default literalValue="1"/>
        </optional>
        <optional>
          <element name="any">
            <type>
              <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
            </type>
          </element>
          <default>
            <value>
              <openTypeValue type="asnx:INTEGER" literalValue="5"/>
            </value>
          </default>
        </optional>
      </sequence>
    </type>
  </namedType>

</asnx:module>
