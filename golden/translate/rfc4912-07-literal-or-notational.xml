<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Kites">

  <namedValue name="two" type="asnx:INTEGER" literalValue="2"/>

  <namedType name="Tail">
    <type>
      <sequence>
        <optional>
          <attribute name="bows" type="asnx:INTEGER"/>
        </optional>
        <optional>
          <element name="length" type="asnx:INTEGER"/>
        </optional>
      </sequence>
    </type>
  </namedType>

  <namedType name="Kite">
    <type>
      <sequence>
        <optional>
          <attribute name="spars" type="asnx:INTEGER"/>
        </optional>
        <optional>
          <element name="sails" type="asnx:INTEGER"/>
        </optional>
        <optional>
          <element name="tail" type="Tail"/>
        </optional>
        <optional>
          <group name="line">
            <type>
              <sequence>
                <optional>
                  <attribute name="knots" type="asnx:INTEGER"/>
                </optional>
                <element name="metres" type="asnx:INTEGER"/>
              </sequence>
            </type>
          </group>
        </optional>
      </sequence>
    </type>
  </namedType>

  <namedValue name="inElement" type="Kite">
    <literalValue spars="1" xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <sails asnx:literal="false" ref="two"/>
    </literalValue>
  </namedValue>

  <namedValue name="inAttribute" type="Kite">
    <value>
      <attribute name="spars" value="two"/>
      <element name="sails" literalValue="1"/>
    </value>
  </namedValue>

  <namedValue name="inAttributeOfElement" type="Kite">
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <tail asnx:literal="false">
        <attribute name="bows" value="two"/>
        <element name="length" literalValue="3"/>
      </tail>
    </literalValue>
  </namedValue>

  <namedValue name="inElementOfGroup" type="Kite">
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <metres asnx:literal="false" ref="two"/>
    </literalValue>
  </namedValue>

  <namedValue name="inAttributeOfGroup" type="Kite">
    <value>
      <group name="line">
        <value>
          <attribute name="knots" value="two"/>
          <element name="metres" literalValue="3"/>
        </value>
      </group>
    </value>
  </namedValue>

  <namedValue name="tagged">
    <type>
      <tagged number="0" type="Tail"/>
    </type>
    <value>
      <attribute name="bows" value="two"/>
    </value>
  </namedValue>

  <namedValue name="literalParameter" type="Kite">
    <literalValue spars="4"/>
  </namedValue>

  <namedValue name="referenceParameter" type="Kite">
    <value>
      <attribute name="spars" value="two"/>
    </value>
  </namedValue>

</asnx:module>
