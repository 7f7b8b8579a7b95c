<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Thicket">

  <namedType name="Bush">
    <type>
      <choice>
        <element name="bud">
          <type ref="asnx:NULL" explicit="true"/>
        </element>
        <element name="twigs">
          <type>
            <constrained>
              <type>
                <setOf>
                  <element name="item" identifier="">
                    <type ancestor="3"/>
                  </element>
                </setOf>
              </type>
              <size>
                <range>
                  <minInclusive literalValue="1"/>
                </range>
              </size>
            </constrained>
          </type>
        </element>
      </choice>
    </type>
  </namedType>

</asnx:module>
