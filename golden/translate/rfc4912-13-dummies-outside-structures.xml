<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Loose"
             tagDefault="implicit">

  <namedObject name="one" class="asnx:TYPE-IDENTIFIER">
    <object>
      <field name="id" literalValue="2.999"/>
      <field name="Type">
        <type ref="asnx:INTEGER" explicit="true"/>
      </field>
    </object>
  </namedObject>

  <namedObjectSet name="Rows" class="asnx:TYPE-IDENTIFIER">
    <objectSet>
      <object>
        <field name="id" literalValue="2.999"/>
        <field name="Type">
          <type ref="asnx:REAL" explicit="true"/>
        </field>
      </object>
    </objectSet>
  </namedObjectSet>

  <namedType name="Packet">
    <type>
      <sequence>
        <element name="body">
          <type>
            <constrained type="asnx:OCTET-STRING">
              <contents>
                <containing>
                  <type ref="asnx:BOOLEAN" explicit="true"/>
                </containing>
              </contents>
            </constrained>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedClass name="SORT">
    <class>
      <valueField name="sample">
        <type ref="asnx:INTEGER" explicit="true"/>
      </valueField>
    </class>
  </namedClass>

  <namedValue name="none">
    <type>
      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
    </type>
    <value>
      <openTypeValue literalValue="">
        <type ref="asnx:NULL" explicit="true"/>
      </openTypeValue>
    </value>
  </namedValue>

  <namedType name="Keyed">
    <type>
      <sequence>
        <element name="id">
          <type>
            <constrained>
              <type>
                <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="id"/>
              </type>
              <table objectSet="Rows"/>
            </constrained>
          </type>
        </element>
        <element name="box">
          <type>
            <sequence>
              <element name="content">
                <type explicit="true">
                  <constrained>
                    <type>
                      <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
                    </type>
                    <table objectSet="Rows">
                      <restrictBy>id</restrictBy>
                    </table>
                  </constrained>
                </type>
              </element>
            </sequence>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

</asnx:module>
