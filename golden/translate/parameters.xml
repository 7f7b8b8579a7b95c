<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Parameters">

  <namedType name="Few">
    <type>
      <sequence>
        <element name="item">
          <type ref="asnx:BOOLEAN" explicit="true"/>
        </element>
        <element name="count">
          <type>
            <constrained type="asnx:INTEGER">
              <range>
                <minInclusive literalValue="1"/>
                <maxInclusive literalValue="3"/>
              </range>
            </constrained>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedType name="Numbers">
    <type>
      <choice>
        <element name="leaf">
          <type ref="asnx:INTEGER" explicit="true"/>
        </element>
        <element name="branches">
          <type>
            <sequenceOf>
              <element name="item" identifier="">
                <type ancestor="2"/>
              </element>
            </sequenceOf>
          </type>
        </element>
      </choice>
    </type>
  </namedType>

  <namedValue name="one" type="asnx:INTEGER" literalValue="1"/>

  <namedObjectSet name="None" class="asnx:TYPE-IDENTIFIER">
    <objectSet>
      <extension/>
    </objectSet>
  </namedObjectSet>

  <namedType name="Empty">
    <type>
      <sequence>
        <element name="id">
          <type>
            <constrained>
              <type>
                <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="id"/>
              </type>
              <table objectSet="None"/>
            </constrained>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

</asnx:module>
